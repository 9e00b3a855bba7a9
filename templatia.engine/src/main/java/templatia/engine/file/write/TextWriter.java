package templatia.engine.file.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;
import templatia.engine.file.decode.Encoding;
import templatia.engine.file.decode.ExpectedControls;
import templatia.engine.file.decode.NulRuns;
import templatia.engine.file.parse.Comments;
import templatia.engine.file.parse.FileTemplate;
import templatia.engine.file.parse.LineParser;
import templatia.engine.file.read.TextReader;
import templatia.engine.layout.TableLayout;
import templatia.engine.layout.cells.CsvOutput;
import templatia.engine.layout.csv.CsvRowWriter;
import templatia.engine.layout.csv.CsvRows;
import templatia.engine.layout.csv.CsvTable;
import templatia.engine.text.Limits;
import templatia.engine.text.LineBreaks;
import templatia.engine.text.ParseErrors;
import templatia.engine.text.Secrecy;
import templatia.engine.text.Wording;

/** Turns values into a file's bytes, and refuses those that reading would not give back. */
public final class TextWriter<T> {
  /** Takes the text of lines, in blocks. */
  private interface LineSink {
    void write(String lines) throws IOException;
  }

  private static final int BLOCK = 16 << 10;

  /** Stands for a value's number where the file has only one. */
  private static final long WHOLE_FILE = 0;

  private static final String USE_A_CODING =
      " Change the value, or give its placeholder a coding such as |quoted.";

  private final Template<T> template;
  private final FileTemplate<T> forms;
  private final ExpectedControls controls;
  private final Comments comments;

  /** Null if the text goes to a writer. */
  private final Path file;

  /**
   * Whether lines are checked to read back. A hand-written template may turn out unable to parse.
   */
  private boolean isChecked;

  private LineParser<T> parser;

  public TextWriter(Template<T> template, Path file) {
    this.template = template;
    this.forms = FileTemplate.of(template);
    this.controls = ExpectedControls.of(template);
    this.comments = new Comments(forms);
    this.file = file;
    this.isChecked = !forms.isRenderOnly();
  }

  public void write(T value) throws IOException {
    byte[] content =
        forms.layout() == null || value == null
            ? checkedContent(value, template.render(value))
            : keyedContent(value);
    AtomicFile.replace(file, out -> out.write(content));
  }

  private byte[] keyedContent(T value) throws IOException {
    String text = forms.layout().renderFile(value);
    byte[] bytes = encode(text);
    if (!forms.isRenderOnly()) {
      checkFile(value, text, bytes);
    }
    return bytes;
  }

  private byte[] checkedContent(T value, String text) throws IOException {
    try {
      return content(value, text);
    } catch (TemplateRenderException refused) {
      String hidden = forms.renderForFile(value);
      if (hidden == null || hidden.equals(text)) {
        throw refused;
      }
      return content(value, hidden);
    }
  }

  private byte[] content(T value, String text) throws IOException {
    byte[] bytes = encode(withFinalNewline(text));
    return !forms.isRenderOnly() && checkFile(value, text, bytes) ? bytes : encode(text);
  }

  private static String withFinalNewline(String text) {
    if (text.isEmpty() || !LineBreaks.finalBreak(text).isEmpty()) {
      return text;
    }
    return text + (text.contains("\r\n") ? "\r\n" : "\n");
  }

  /** Returns false if a hand-written template turns out to be unable to parse. */
  private boolean checkFile(T value, String text, byte[] bytes) throws IOException {
    T readBack;
    try {
      readBack = new TextReader<>(template).read(new ByteArrayInputStream(bytes));
    } catch (UnsupportedOperationException renderOnly) {
      return false;
    } catch (TemplateParseException.LimitExceeded error) {
      throw refusal(WHOLE_FILE, failure("read", error) + " Write a smaller value.", error);
    } catch (RuntimeException error) {
      throw refusal(WHOLE_FILE, failure("read", error) + whyFileDiffers(text, bytes), error);
    }
    if (!isSame(value, readBack)) {
      throw refusal(
          WHOLE_FILE, "read would give back another value." + whyFileDiffers(text, bytes), null);
    }
    return true;
  }

  private String whyFileDiffers(String text, byte[] bytes) {
    String cause;
    if (NulRuns.indexIn(text, controls) >= 0
        || NulRuns.wouldBeSkipped(bytes, bytes.length, controls)) {
      cause = " The text holds a run of NUL characters, which read takes for damage.";
    } else if (!Encoding.isReadAsUtf8(bytes, bytes.length, controls)) {
      cause = " Its NUL characters make the file look like UTF-16.";
    } else if (LineBreaks.withoutMarks(text).length() < text.length()) {
      cause = " A line begins with a byte-order mark (U+FEFF), which read drops.";
    } else if (comments.areIn(text)) {
      cause = " The text " + Wording.quote(text) + " holds a # that read takes for a comment.";
    } else if (text.indexOf('\r') >= 0) {
      cause = " The text holds a carriage return, which read takes for a line end.";
    } else if (LineBreaks.contentEnd(text) < text.length()) {
      cause = " The text ends in a line break or a blank line, which read drops.";
    } else if (!(template instanceof FileTemplate<?>)) {
      return parseMustUndo(text);
    } else {
      cause =
          " The text is "
              + Wording.quote(text)
              + "; in a settings file, a value ends with its line and has no blanks around it.";
    }
    return cause + USE_A_CODING;
  }

  public void writeLines(Iterable<? extends T> values) throws IOException {
    requireLines();
    AtomicFile.replace(file, out -> writeLines(values, lines -> out.write(lines.getBytes(UTF_8))));
  }

  public void writeLines(Writer out, Iterable<? extends T> values) throws IOException {
    requireLines();
    try {
      writeLines(values, out::write);
    } finally {
      out.flush();
    }
  }

  private void requireLines() {
    if (forms.layout() != null) {
      forms.layout().requireLines();
    }
  }

  private void writeLines(Iterable<? extends T> values, LineSink out) throws IOException {
    if (forms.layout() instanceof TableLayout layout) {
      writeRows(layout.table, values, out);
      return;
    }
    StringBuilder block = new StringBuilder();
    boolean isFirstBlock = true;
    long number = 0;
    try {
      for (T value : values) {
        String text = line(value, ++number);
        block.append(text).append(LineBreaks.finalBreak(text).isEmpty() ? "\n" : "");
        if (block.length() >= BLOCK) {
          String lines = block.toString();
          block.setLength(0);
          flush(lines, isFirstBlock, out);
          isFirstBlock = false;
        }
      }
    } catch (TemplateRenderException refused) {
      out.write(block.toString());
      throw refused;
    }
    flush(block.toString(), isFirstBlock, out);
  }

  private void writeRows(CsvTable table, Iterable<? extends T> values, LineSink out)
      throws IOException {
    CsvOutput block = new CsvOutput();
    CsvRowWriter rows = table.hasColumns() ? begin(table.writerFor(null), block) : null;
    boolean isFirstBlock = true;
    long number = 0;
    try {
      for (T value : values) {
        number++;
        if (rows == null && value != null) {
          rows = begin(table.writerFor(value), block);
        }
        if (value == null || !rows.addUsual(value, block)) {
          block.add(row(rows, value, number));
        }
        block.endRow();
        if (block.length() >= BLOCK) {
          flush(block.take(), isFirstBlock, out);
          isFirstBlock = false;
        }
      }
    } catch (TemplateRenderException refused) {
      out.write(block.take());
      throw refused;
    }
    flush(block.take(), isFirstBlock, out);
  }

  private static CsvRowWriter begin(CsvRowWriter rows, CsvOutput block) {
    block.add(rows.header());
    block.endRow();
    return rows;
  }

  /** The start of a file must not look like another charset, or like lost text. */
  private void flush(String lines, boolean isFirst, LineSink out) throws IOException {
    if (isFirst && isChecked && file != null) {
      byte[] sample = lines.getBytes(UTF_8);
      int length = Math.min(sample.length, Encoding.SAMPLE_LENGTH);
      if (NulRuns.wouldBeSkipped(sample, length, controls)) {
        throw refusal(
            1, "it begins with a run of NUL characters, which lines skips." + USE_A_CODING, null);
      }
      if (!Encoding.isReadAsUtf8(sample, length, controls)) {
        long number = LineBreaks.countBreaks(lines, 0, Math.max(0, lines.indexOf(0))) + 1L;
        throw refusal(
            number, "its NUL characters make the file look like UTF-16." + USE_A_CODING, null);
      }
    }
    out.write(lines);
  }

  /**
   * Returns the text of a value's line, or refuses it. It has a line end only if the pattern has.
   */
  public String line(T value, long number) {
    String text = render(value, number);
    String fault = isChecked ? lineFault(withoutEnding(text)) : null;
    String hidden = fault == null ? null : forms.renderForFile(value);
    if (hidden != null && lineFault(withoutEnding(hidden)) == null) {
      text = hidden;
      fault = null;
    }
    isChecked = isChecked && checkLine(value, text, fault, number);
    checkSurrogates(text, number);
    return text;
  }

  /** Returns a value's row, or refuses it. */
  public String row(CsvRowWriter rows, T value, long number) {
    try {
      return checkedRow(value == null ? template.render(null) : rows.write(value));
    } catch (TemplateRenderException e) {
      throw numbered(e, number);
    }
  }

  /** Returns a row, or refuses one that a file would not give back. */
  public String checkedRow(String row) {
    String fault = null;
    if (row.length() > Limits.LINE_LENGTH / CsvRows.LINE_WEIGHT
        && row.length() + (long) CsvRows.LINE_WEIGHT * LineBreaks.countBreaks(row, 0, row.length())
            > Limits.LINE_LENGTH) {
      fault =
          "its row is longer than the limit of "
              + Limits.LINE_LENGTH
              + " characters. Write a smaller value.";
    } else if (NulRuns.indexIn(row, controls) >= 0
        || LineBreaks.withoutMarks(row).length() < row.length()) {
      fault =
          "its row holds a run of NUL characters, or a line that begins with a byte-order mark, which lines would not give back."
              + USE_A_CODING;
    }
    if (fault != null && isChecked) {
      throw new TemplateRenderException(fault, "", null);
    }
    String lone = loneSurrogateFault(row);
    if (lone != null) {
      throw new TemplateRenderException(lone, "", null);
    }
    return row;
  }

  private String render(T value, long number) {
    try {
      return template.render(value);
    } catch (TemplateRenderException e) {
      throw numbered(e, number);
    }
  }

  /** Returns a refusal anew, with the number of its value and the file. */
  public TemplateRenderException numbered(TemplateRenderException refused, long number) {
    return new TemplateRenderException(
        subject(number) + refused.getMessage(), refused.placeholder(), refused);
  }

  /** Returns false if a hand-written template turns out to be unable to parse. */
  private boolean checkLine(T value, String text, String lineFault, long number) {
    String line = withoutEnding(text);
    String fault = lineFault;
    // The engine's templates vouch for their text, as long as nothing is taken off it.
    if (!(template instanceof FileTemplate<?>) || line.length() < text.length()) {
      String differs =
          line.length() < text.length()
              ? " Its text ends in a line break, which lines drops." + USE_A_CODING
              : parseMustUndo(text);
      try {
        if (!isSame(value, parser().parseLine(line)) && fault == null) {
          fault = "lines would give back another value." + differs;
        }
      } catch (UnsupportedOperationException renderOnly) {
        return false;
      } catch (RuntimeException error) {
        if (fault == null) {
          throw refusal(number, failure("lines", error) + differs, error);
        }
      }
    }
    if (fault != null) {
      throw refusal(number, fault, null);
    }
    return true;
  }

  private LineParser<T> parser() {
    parser = parser != null ? parser : LineParser.of(template);
    return parser;
  }

  private static String withoutEnding(String text) {
    return text.substring(0, text.length() - LineBreaks.finalBreak(text).length());
  }

  private static String parseMustUndo(String text) {
    return " Make the template's parse undo its render, which gave " + Wording.quote(text) + ".";
  }

  /** Says why reading would not give a line back, or returns null. */
  public String lineFault(String line) {
    if (line.length() > Limits.LINE_LENGTH) {
      return "its line is longer than the limit of "
          + Limits.LINE_LENGTH
          + " characters. Write a smaller value.";
    }
    if (LineBreaks.hasBreak(line)) {
      return "its text "
          + Wording.quote(line)
          + " holds a line break, so lines would read it as several. Use a pattern of one line,"
          + " with a coding such as |quoted for text that may hold one.";
    }
    if (NulRuns.indexIn(line, controls) >= 0) {
      return "its line holds a run of NUL characters, which lines takes for damage." + USE_A_CODING;
    }
    if (comments.areIn(line)) {
      return "its line "
          + Wording.quote(line)
          + " holds a # that lines takes for a comment."
          + USE_A_CODING;
    }
    if (LineBreaks.isBlank(line)) {
      return "its line is blank, so lines would skip it." + USE_A_CODING;
    }
    if (line.charAt(0) == LineBreaks.BYTE_ORDER_MARK) {
      return "its line begins with a byte-order mark (U+FEFF), which lines drops." + USE_A_CODING;
    }
    return null;
  }

  private boolean isSame(T value, T readBack) {
    try {
      return forms.isSameValue(value, readBack);
    } catch (TemplateRenderException readBackHasNoText) {
      return false;
    }
  }

  private byte[] encode(String text) {
    checkSurrogates(text, WHOLE_FILE);
    return text.getBytes(UTF_8);
  }

  private void checkSurrogates(String text, long number) {
    String fault = loneSurrogateFault(text);
    if (fault != null) {
      throw refusal(number, fault, null);
    }
  }

  private static String loneSurrogateFault(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isSurrogate(c) && Character.isBmpCodePoint(text.codePointAt(i++))) {
        return "its text holds the lone surrogate "
            + Secrecy.shown(Wording.visible(c))
            + ", which UTF-8 cannot store. Remove it, or keep its pair whole.";
      }
    }
    return null;
  }

  private static String failure(String method, RuntimeException error) {
    return error instanceof TemplateParseException e
        ? method + " would fail (" + Wording.visible(e.problem(), 240) + ")."
        : method + " would fail (" + Wording.reason(error) + ").";
  }

  private TemplateRenderException refusal(long number, String reason, Throwable cause) {
    return new TemplateRenderException(subject(number) + reason, "", cause);
  }

  private String subject(long number) {
    String which = number == WHOLE_FILE ? "the value" : "value " + number;
    return "Cannot write " + which + (file == null ? "" : " to " + ParseErrors.name(file)) + ": ";
  }
}
