package templatia.engine.file.update;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;
import templatia.engine.file.parse.FileTemplate;
import templatia.engine.file.parse.LineParser;
import templatia.engine.file.parse.SavedTextParser;
import templatia.engine.file.write.TextWriter;
import templatia.engine.layout.TableLayout;
import templatia.engine.layout.csv.CsvLine;
import templatia.engine.layout.csv.CsvRowWriter;
import templatia.engine.layout.csv.CsvRows;
import templatia.engine.layout.csv.CsvTable;
import templatia.engine.run.update.Alignment;
import templatia.engine.text.FinalNewline;
import templatia.engine.text.LineBreaks;
import templatia.engine.text.ParseErrors;

/** Edits a text with a record on each line, or in each row of a table. */
final class LinesUpdate<T> {
  /** A record's text, without its line end, and the index after that line end. */
  private record RecordSpan(int start, int end, int next) {}

  private final Template<T> template;
  private final TextWriter<T> writer;
  private final String original;
  private final FinalNewline saved;
  private final String text;
  private final List<RecordSpan> spans = new ArrayList<>();
  private final List<T> values = new ArrayList<>();
  private final UnchangingTypes unchanging = new UnchangingTypes();

  /** Null for a table. */
  private final LineParser<T> parser;

  /** Null unless it is a table. */
  private final CsvRows rows;

  /** Null until a table's columns are known. */
  private CsvRowWriter rowWriter;

  /** Where the first record goes if there is none. */
  private int firstPlace;

  LinesUpdate(Template<T> template, Path file, String original) {
    FileTemplate<T> forms = FileTemplate.of(template);
    FileTemplate.requireReading(forms.isRenderOnly());
    this.template = template;
    this.writer = new TextWriter<>(template, file);
    this.original = original;
    this.saved = FinalNewline.of(original);
    this.text = saved.completed();
    this.firstPlace = text.length();
    CsvLine.LineSource lines = CsvLine.linesOf(text);
    this.rows = forms.layout() instanceof TableLayout table ? table.table.rows(lines) : null;
    this.parser = rows == null ? LineParser.of(template) : null;
    try {
      for (CsvLine line = next(lines); line != null; line = next(lines)) {
        add(line);
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    if (rows != null && rows.header() != null) {
      rowWriter =
          rows.writerLike(spans.isEmpty() ? rows.header().text() : textOf(spans.size() - 1));
      firstPlace =
          LineBreaks.startOfNextLine(text, rows.header().start() + rows.header().text().length());
    }
  }

  private CsvLine next(CsvLine.LineSource lines) throws IOException {
    return rows != null ? rows.next() : lines.next();
  }

  private void add(CsvLine line) {
    if (rows != null || !LineBreaks.isBlank(parser.strip(line.text()))) {
      int end = line.start() + line.text().length();
      spans.add(new RecordSpan(line.start(), end, LineBreaks.startOfNextLine(text, end)));
      try {
        values.add(parse(line.text()));
      } catch (TemplateParseException error) {
        throw ParseErrors.inFile(error, "", line.number(), line.text());
      }
    }
  }

  @SuppressWarnings("unchecked") // The layout is that of a template for this type.
  private T parse(String record) {
    return rows != null ? (T) rows.reader().read(record) : parser.parseLine(parser.strip(record));
  }

  private String textOf(int record) {
    return text.substring(spans.get(record).start, spans.get(record).end);
  }

  /** Returns the records in a list that the caller may alter. */
  List<T> values() {
    return new ArrayList<>(values);
  }

  /** Returns the text with other records. */
  String with(List<T> changed) {
    List<T> now = new ArrayList<>(changed);
    IdentityHashMap<Object, String> texts = new IdentityHashMap<>();
    Function<Object, String> describe = value -> texts.computeIfAbsent(value, this::describe);
    Alignment aligned =
        new Alignment(values, now)
            .byIdentity()
            .by(value -> value)
            .by(describe)
            .byKeyColumn(this::cellsOf)
            .settle(describe);
    StringBuilder out = new StringBuilder(text.length() + 256);
    int copied = spans.isEmpty() ? firstPlace : spans.get(0).start;
    out.append(text, 0, copied);
    int next = 0;
    for (int i = 0; i <= now.size(); i++) {
      int place = i == now.size() ? spans.size() : aligned.place[i];
      // The records before this place go, and what stands between them stays.
      for (; next <= place && next < spans.size(); next++) {
        out.append(text, copied, spans.get(next).start);
        copied = spans.get(next).next;
      }
      if (i < now.size()) {
        appendRecord(now.get(i), i + 1L, aligned.origin[i], out);
      }
    }
    String edited = saved.restore(out.append(text, copied, text.length()).toString());
    if (rows != null && rows.header() == null && !now.isEmpty()) {
      checkNewHeader(edited);
    }
    return edited.equals(original) ? original : edited;
  }

  /**
   * What stood in a file without rows, such as {@code sep=;}, may hide the header that it now has.
   */
  private void checkNewHeader(String edited) {
    try {
      table().rows(CsvLine.linesOf(edited)).next();
    } catch (TemplateParseException error) {
      throw new TemplateRenderException(
          "Cannot update the table: after what the file has, its header would not be found. Use writeLines.",
          "",
          error);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private CsvTable table() {
    return ((TableLayout) FileTemplate.of(template).layout()).table;
  }

  private void appendRecord(T value, long number, int origin, StringBuilder out) {
    if (origin < 0 || value == null) {
      String fresh = rows == null ? writer.line(value, number) : newRow(value, number, out);
      boolean hasOwnEnd = rows == null && !LineBreaks.finalBreak(fresh).isEmpty();
      out.append(fresh, 0, fresh.length() - (hasOwnEnd ? LineBreaks.finalBreak(fresh).length() : 0))
          .append(lineEnd());
      return;
    }
    String record = textOf(origin);
    try {
      // The caller may have altered the very record that it was given, so it is read again.
      boolean isSame = isUntouched(value, origin) || Objects.deepEquals(parse(record), value);
      record = isSame ? record : edited(record, value);
    } catch (TemplateRenderException refused) {
      throw writer.numbered(refused, number);
    }
    out.append(rows != null && number == 1 ? rows.atFullWidth(record) : record);
    out.append(text, spans.get(origin).end, spans.get(origin).next);
  }

  @SuppressWarnings("ReferenceEquality") // It is the very record that was read.
  private boolean isUntouched(T value, int origin) {
    return value == values.get(origin) && unchanging.include(value.getClass());
  }

  private String lineEnd() {
    return rows != null && text.isEmpty() ? TableLayout.LINE_END : saved.lineEnd();
  }

  private String newRow(T value, long number, StringBuilder out) {
    if (rowWriter == null && value != null) {
      rowWriter = table().writerFor(value);
      out.append(rowWriter.header()).append(lineEnd());
    }
    return rows.atFullWidth(writer.row(rowWriter, value, number));
  }

  private String edited(String old, T value) {
    if (rows != null) {
      return writer.checkedRow(rowWriter.edit(old, value));
    }
    String edited =
        parser instanceof SavedTextParser<T> pattern
            ? new PatternText<>(template, old, line -> matchLine(pattern, line)).with(value)
            : FileTemplate.of(template).layout().open(old, Character.MAX_CODE_POINT).with(value);
    String fault = writer.lineFault(parser.strip(edited));
    if (fault != null) {
      throw new TemplateRenderException(fault, "", null);
    }
    return edited;
  }

  private SavedTextParser.Match<T> matchLine(SavedTextParser<T> pattern, String line) {
    String content = pattern.strip(line);
    SavedTextParser.Match<T> match =
        LineBreaks.hasBreak(line) || LineBreaks.isBlank(content)
            ? null
            : pattern.matchLine(content);
    if (match == null) {
      throw new TemplateParseException("The line does not match.");
    }
    return match;
  }

  @SuppressWarnings("unchecked") // Only the two lists of this type are lined up.
  private String describe(Object value) {
    try {
      return value == null ? "" : template.render((T) value);
    } catch (TemplateRenderException unwritable) {
      return String.valueOf(value);
    }
  }

  @SuppressWarnings("unchecked") // Likewise.
  private Map<Object, String> cellsOf(Object value) {
    try {
      return value == null ? Map.of() : FileTemplate.of(template).valueTexts((T) value);
    } catch (TemplateRenderException unwritable) {
      return Map.of();
    }
  }
}
