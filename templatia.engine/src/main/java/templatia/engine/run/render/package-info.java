/**
 * Writes text by a plan. A draft is accepted if a dry run shows that the matcher would take the
 * same path through it; only in doubt is it parsed again.
 */
package templatia.engine.run.render;
