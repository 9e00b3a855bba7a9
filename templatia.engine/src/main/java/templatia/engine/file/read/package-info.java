/** Turns a file's text into one value, or into a stream of them. */
package templatia.engine.file.read;
