/**
 * Converters for {@code java.time}. This package is what {@code ServiceLoader} sees; start at
 * {@code convert.ConverterChooser}.
 *
 * <p>Imports run one way. A package uses only those before it: {@code text}, {@code value}, {@code
 * check}, {@code names}, {@code formatter}, {@code compiled}, {@code convert}, and this one.
 */
package templatia.converters.time;
