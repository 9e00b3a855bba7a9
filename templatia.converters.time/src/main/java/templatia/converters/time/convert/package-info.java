/** The {@code ConverterChooser}, which serves a placeholder, and the converters without letters. */
package templatia.converters.time.convert;
