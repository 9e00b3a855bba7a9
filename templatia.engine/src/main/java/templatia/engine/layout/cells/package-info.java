/** The cells of a CSV row, in both directions, whatever their columns mean. */
package templatia.engine.layout.cells;
