/** Edits the entries of a text, and leaves the rest of it as it is. */
package templatia.engine.layout.edit;
