/** The names of months, days and zones, and what they mean on any version of the JDK. */
package templatia.converters.time.names;
