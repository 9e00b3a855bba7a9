/** Turns a pattern's text into elements, knowing nothing of types. */
package templatia.engine.syntax;
