/** Turns bytes into text: gzip, charsets, runs of NUL, and the cut into lines. */
package templatia.engine.file.decode;
