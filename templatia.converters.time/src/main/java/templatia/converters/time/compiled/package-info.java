/**
 * ISO 8601, RFC 1123 and the common format letters, as steps that read and write digits directly.
 * Only text that the steps reject goes to a format's {@code OtherSpellings}.
 */
package templatia.converters.time.compiled;
