/** The values that a pattern names, as a tree of parts for each scope. */
package templatia.engine.plan.scope;
