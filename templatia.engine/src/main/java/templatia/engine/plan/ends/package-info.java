/**
 * Carries out a plan's rules on where a value may end. The matcher, the proof and generated code
 * all ask here.
 */
package templatia.engine.plan.ends;
