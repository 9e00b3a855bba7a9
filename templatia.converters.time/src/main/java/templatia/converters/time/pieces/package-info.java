/** A date or time that several placeholders show together. */
package templatia.converters.time.pieces;
