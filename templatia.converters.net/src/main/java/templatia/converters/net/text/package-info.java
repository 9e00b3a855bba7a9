/**
 * Reads and writes addresses, without ever looking a name up.
 *
 * <p>Each {@code read} takes a range and a flag, {@code explain}. On bad text it throws an {@code
 * IllegalArgumentException} with the reason if the flag is set, and otherwise returns null. So the
 * fast way and the explaining way are one piece of code, and cannot disagree.
 */
package templatia.converters.net.text;
