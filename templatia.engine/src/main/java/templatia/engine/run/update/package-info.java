/**
 * Finds the least edit of a text that gives another value, along the path by which the matcher read
 * it.
 */
package templatia.engine.run.update;
