/** Writes files that read back, and replaces them atomically. */
package templatia.engine.file.write;
