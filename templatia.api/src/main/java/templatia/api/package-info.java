/**
 * The public types. {@link templatia.api.Template} renders and parses, {@link
 * templatia.api.Templated} gives a type its pattern, and {@link templatia.api.TypeConverter} adds a
 * type of value.
 */
package templatia.api;
