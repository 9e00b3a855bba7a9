/** Tables: their rows, their header, and the cells that a row gives to the keys. */
package templatia.engine.layout.csv;
