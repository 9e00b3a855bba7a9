/**
 * The built-in converters of text and a few JDK types. They use the public converter interface like
 * any other. They, and those in {@code number}, are found through {@link
 * templatia.engine.value.scalar.Scalars}.
 */
package templatia.engine.value.scalar;
