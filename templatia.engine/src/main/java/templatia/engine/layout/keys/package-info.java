/**
 * Binds a type to a tree of keys, once for all layouts. A key's text goes through the same fields
 * as a placeholder's.
 */
package templatia.engine.layout.keys;
