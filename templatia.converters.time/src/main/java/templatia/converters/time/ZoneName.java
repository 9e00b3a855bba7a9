package templatia.converters.time;

import java.time.ZoneId;

/**
 * The name of a zone as it stands in a text.
 *
 * @param token the letters z or v that read it
 * @param guess the zone that DateTimeFormatter takes it for, or null if it does not know the name
 */
record ZoneName(String text, Token token, ZoneId guess) {}
