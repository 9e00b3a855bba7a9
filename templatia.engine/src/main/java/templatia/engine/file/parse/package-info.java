/** Parses text as it was saved: with any line ends, with comments, and with trimmed blanks. */
package templatia.engine.file.parse;
