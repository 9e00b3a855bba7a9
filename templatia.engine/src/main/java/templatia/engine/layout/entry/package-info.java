/** Cuts the text of each layout into entries, and writes entries. It knows nothing of types. */
package templatia.engine.layout.entry;
