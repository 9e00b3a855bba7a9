/** Reads and writes files and streams through any template, hand-written ones included. */
package templatia.engine.file;
