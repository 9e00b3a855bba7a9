/**
 * The built-in converters of text, numbers and a few JDK types. They use the public converter
 * interface like any other, and are found through {@link templatia.engine.scalar.Scalars}.
 */
package templatia.engine.scalar;
