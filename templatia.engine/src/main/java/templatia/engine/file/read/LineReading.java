package templatia.engine.file.read;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.UnexpectedInput;
import templatia.engine.file.decode.LineScanner;
import templatia.engine.file.parse.FileTemplate;
import templatia.engine.file.parse.LineParser;
import templatia.engine.layout.TableLayout;
import templatia.engine.text.LineBreaks;
import templatia.engine.text.ParseErrors;

/** What all parts of one {@code lines} stream share: how lines become values or bad lines. */
final class LineReading<T> {
  private static final String ONE_LINE =
      "lines(..) takes one line for each value; use read(..) for a pattern of several.";

  /** Null for a table. */
  private final LineParser<T> lineParser;

  private final boolean joinsLines;

  /** Null unless the lines are the rows of a table. */
  private final TableLayout table;

  private TableRecords<T> rows;

  private final Consumer<TemplateParseException> onBadLine;
  private final String source;

  /** Without a handler, which is then null, a bad line throws. */
  LineReading(
      Template<T> template,
      boolean joinsLines,
      Consumer<TemplateParseException> onBadLine,
      String source) {
    FileTemplate<T> forms = FileTemplate.of(template);
    FileTemplate.requireReading(forms.isRenderOnly());
    this.table = forms.layout() instanceof TableLayout own ? own : null;
    if (table != null && joinsLines) {
      throw new UnsupportedOperationException(
          "Under CSV, a row's further lines are in quotes. Remove joinContinuationLines().");
    }
    this.lineParser = table == null ? LineParser.of(template) : null;
    this.joinsLines = joinsLines;

    this.onBadLine = onBadLine;
    this.source = source;
  }

  /** Tells whether a line can be read without those before it. */
  boolean canBeginAnywhere() {
    return table == null;
  }

  /** Returns the records that begin within so many bytes. */
  LineRecords<T> records(LineScanner scanner, long length, boolean isFirstPart) {
    if (table != null) {
      rows = new TableRecords<>(table, scanner, source);
      return rows;
    }
    if (joinsLines) {
      return new JoinedLineRecords<>(scanner, lineParser, length, isFirstPart);
    }
    return () -> {
      String line;
      while ((line = scanner.next()) != null && scanner.offset() < length) {
        line = lineParser.strip(line);
        if (!LineBreaks.isBlank(line) || scanner.defect() != null) {
          return new LineRecord<>(scanner.number(), line, false, null, scanner.defect());
        }
      }
      return null;
    };
  }

  /**
   * Returns the next value, or null at the end, and deals with the bad lines before it.
   *
   * @param linesBefore the lines of the file before the records' line 1
   */
  T nextValue(LineRecords<T> records, LongSupplier linesBefore) throws IOException {
    LineRecord<T> record;
    while ((record = records.next()) != null) {
      T value = record.value();
      TemplateParseException error = record.defect();
      if (error == null && (value == null || record.isJoined())) {
        try {
          value = parse(record);
        } catch (TemplateParseException mismatch) {
          error = mismatch;
        }
      }
      if (error != null) {
        report(error, linesBefore.getAsLong() + record.line(), record.text());
      } else if (value != null) {
        return value;
      } else {
        reportContinuation(record.text(), linesBefore.getAsLong() + record.line());
        return record.value();
      }
    }
    return null;
  }

  /** Returns null if the record's first line matches, but cannot be continued. */
  private T parse(LineRecord<T> record) {
    String text = record.text();
    if (!record.isJoined()) {
      return table != null ? rows.parse(text) : lineParser.parseLine(text);
    }
    int headEnd = text.indexOf('\n');
    return lineParser.parseJoined(text.substring(0, headEnd), text.substring(headEnd));
  }

  /** Reports each line after the first as a bad line. */
  private void reportContinuation(String joined, long firstLine) {
    String note =
        "Nor can this line continue line " + firstLine + ", whose last value does not take it.";
    long number = firstLine;
    for (int end = joined.indexOf('\n'); end >= 0; ) {
      int start = end + 1;
      end = joined.indexOf('\n', start);
      String line = joined.substring(start, end < 0 ? joined.length() : end);
      number++;
      if (!LineBreaks.isBlank(line)) {
        try {
          lineParser.parseLine(line);
        } catch (TemplateParseException error) {
          report(ParseErrors.withNote(error, note), number, line);
        }
      }
    }
  }

  private void report(TemplateParseException error, long line, String text) {
    boolean wantsMoreLines =
        error instanceof UnexpectedInput e
            && LineBreaks.hasBreak(e.expectedNextLiteral().stripTrailing());
    TemplateParseException placed =
        ParseErrors.inFile(
            wantsMoreLines ? ParseErrors.withNote(error, ONE_LINE) : error, source, line, text);
    if (onBadLine == null) {
      throw placed;
    }
    onBadLine.accept(placed);
  }
}
