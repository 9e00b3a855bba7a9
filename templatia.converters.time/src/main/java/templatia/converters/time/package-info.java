/**
 * Converters for {@code java.time}. {@code Formats} picks one for a placeholder. ISO 8601 and the
 * common format letters become a {@code Layout} of steps that read and write digits directly; other
 * formats go to {@code DateTimeFormatter}. Both hand their fields to a {@code Target}, which builds
 * the value, so the two agree on what is valid.
 */
package templatia.converters.time;
