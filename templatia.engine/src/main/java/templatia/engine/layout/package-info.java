/** The keyed layouts, which find a value by its key and not by its place. */
package templatia.engine.layout;
