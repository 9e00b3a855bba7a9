/** Finds the converter of a type: the builder's, a discovered one, or a built-in one. */
package templatia.engine.value.convert;
