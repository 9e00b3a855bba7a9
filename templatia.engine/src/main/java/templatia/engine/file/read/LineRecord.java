package templatia.engine.file.read;

import templatia.api.TemplateParseException;

/**
 * A line, or a line with its continuation lines, on its way to becoming a value or a bad line.
 *
 * @param line the number of its first line, counted from where its scanner began
 * @param isJoined whether it has continuation lines
 * @param value that of its first line if that is known already, else null
 * @param defect its error if that is known already, else null
 */
record LineRecord<T>(
    long line, String text, boolean isJoined, T value, TemplateParseException defect) {}
