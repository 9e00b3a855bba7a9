/**
 * From fields to values. Every format hands its fields to a {@code TargetType}, so all agree on
 * what is valid.
 */
package templatia.converters.time.value;
