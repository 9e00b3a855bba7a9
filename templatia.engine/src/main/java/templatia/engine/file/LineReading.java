package templatia.engine.file;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import templatia.api.Template;
import templatia.api.TemplateParseException;

/** What all parts of one {@code lines} stream share: how lines become values or bad lines. */
final class LineReading<T> {
  private final ForgivingParser<T> lineParser;
  private final ForgivingParser<T> joinedParser;
  private final Consumer<TemplateParseException> onBadLine;
  private final String source;

  /** Without a handler, which is then null, a bad line throws. */
  LineReading(
      Template<T> template,
      boolean joinsLines,
      Consumer<TemplateParseException> onBadLine,
      String source) {
    this.lineParser = new ForgivingParser<>(template);
    this.joinedParser =
        joinsLines ? new ForgivingParser<>(Forms.of(template).forJoinedLines()) : null;
    this.onBadLine = onBadLine;
    this.source = source;
  }

  /** Returns the entries that begin within so many bytes. */
  Entries<T> entries(LineScanner scanner, long length, boolean isFirstPart) {
    if (joinedParser != null) {
      return new JoinedEntries<>(scanner, lineParser, length, isFirstPart);
    }
    return () -> {
      String line;
      while ((line = scanner.next()) != null && scanner.offset() < length) {
        if (!Lines.isBlank(line) || scanner.defect() != null) {
          return new Entry<>(scanner.number(), line, false, null, scanner.defect());
        }
      }
      return null;
    };
  }

  /**
   * Returns the next value, or null at the end, and deals with the bad lines before it.
   *
   * @param linesBefore the lines of the file before the entries' line 1
   */
  T nextValue(Entries<T> entries, LongSupplier linesBefore) throws IOException {
    Entry<T> entry;
    while ((entry = entries.next()) != null) {
      if (entry.value() != null) {
        return entry.value();
      }
      TemplateParseException error = entry.defect();
      if (error == null) {
        try {
          return (entry.isJoined() ? joinedParser : lineParser).parseLine(entry.text());
        } catch (TemplateParseException mismatch) {
          error = mismatch;
        }
      }
      error = Errors.inFile(error, source, linesBefore.getAsLong() + entry.line(), entry.text());
      if (onBadLine == null) {
        throw error;
      }
      onBadLine.accept(error);
    }
    return null;
  }
}
