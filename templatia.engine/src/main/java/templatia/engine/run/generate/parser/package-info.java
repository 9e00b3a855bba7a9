/** Writes the code of a parser. */
package templatia.engine.run.generate.parser;
