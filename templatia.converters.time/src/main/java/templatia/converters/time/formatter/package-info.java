/**
 * Any format letters, through {@code DateTimeFormatter}. The {@code Respeller} first turns other
 * spellings into those that it knows.
 */
package templatia.converters.time.formatter;
