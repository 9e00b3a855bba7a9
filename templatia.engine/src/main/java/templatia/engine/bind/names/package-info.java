/** Finds the part that a placeholder names. */
package templatia.engine.bind.names;
