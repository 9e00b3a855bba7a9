/** Records a match as a tree of bounded size. */
package templatia.engine.run.trace.tree;
