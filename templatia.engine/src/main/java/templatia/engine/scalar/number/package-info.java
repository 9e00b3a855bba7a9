/**
 * The built-in converters of numbers. Each knows the values of its types, and leaves their spelling
 * to a {@link templatia.engine.scalar.format.NumberStyle}.
 */
package templatia.engine.scalar.number;
