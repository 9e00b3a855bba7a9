/**
 * The built-in converters of numbers. Each knows the values of its types, and leaves their spelling
 * to a {@link templatia.engine.value.scalar.format.NumberStyle}.
 */
package templatia.engine.value.scalar.number;
