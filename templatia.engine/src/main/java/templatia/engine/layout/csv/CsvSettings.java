package templatia.engine.layout.csv;

/**
 * What a template says about its tables.
 *
 * @param separator the pattern's, else a comma
 */
public record CsvSettings(
    char separator, boolean skipsUnknown, boolean hasComments, boolean renderOnly) {}
