/**
 * The grammar of formats such as {@code >12,.2f}, and how a format and a locale spell a number of
 * any type. Start at {@link templatia.engine.value.scalar.format.NumberStyle}.
 */
package templatia.engine.value.scalar.format;
