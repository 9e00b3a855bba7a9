package templatia.converters.time.names;

import java.time.ZoneId;
import templatia.converters.time.text.FormatToken;

/**
 * The name of a zone as it stands in a text.
 *
 * @param token the letters z or v that read it
 * @param guess the zone that DateTimeFormatter takes it for, or null if it does not know the name
 */
public record ZoneMention(String text, FormatToken token, ZoneId guess) {}
