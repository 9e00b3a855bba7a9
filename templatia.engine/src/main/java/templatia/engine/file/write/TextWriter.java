package templatia.engine.file.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;
import templatia.engine.file.decode.Encoding;
import templatia.engine.file.decode.ExpectedControls;
import templatia.engine.file.decode.NulRuns;
import templatia.engine.file.parse.Comments;
import templatia.engine.file.parse.FileTemplate;
import templatia.engine.file.parse.HandWrittenFileTemplate;
import templatia.engine.file.parse.SavedTextParser;
import templatia.engine.file.read.TextReader;
import templatia.engine.text.Limits;
import templatia.engine.text.LineBreaks;
import templatia.engine.text.ParseErrors;
import templatia.engine.text.Wording;

/** Turns values into a file's bytes, and refuses those that reading would not give back. */
public final class TextWriter<T> {
  /** Stands for a value's number where the file has only one. */
  private static final long WHOLE_FILE = 0;

  private static final String USE_A_CODING =
      " Change the value, or give its placeholder a coding such as |quoted.";

  private final Template<T> template;
  private final FileTemplate<T> forms;
  private final ExpectedControls controls;
  private final Comments comments;
  private final Path file;

  public TextWriter(Template<T> template, Path file) {
    this.template = template;
    this.forms = HandWrittenFileTemplate.of(template);
    this.controls = ExpectedControls.of(template);
    this.comments = new Comments(forms);
    this.file = file;
  }

  public void write(T value) throws IOException {
    String text = template.render(value);
    byte[] content = checkedContent(value, text);
    AtomicFile.replace(file, out -> out.write(content));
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
    byte[] bytes = encode(withFinalNewline(text), WHOLE_FILE);
    return !forms.isRenderOnly() && checkFile(value, text, bytes)
        ? bytes
        : encode(text, WHOLE_FILE);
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
    AtomicFile.replace(file, out -> writeLines(values, out));
  }

  private void writeLines(Iterable<? extends T> values, OutputStream out) throws IOException {
    SavedTextParser<T> parser = new SavedTextParser<>(template);
    ByteBuffer sample = ByteBuffer.allocate(Encoding.SAMPLE_LENGTH);
    boolean isChecked = !forms.isRenderOnly();
    long number = 0;
    long firstWithNul = 0;
    for (T value : values) {
      String text = render(value, ++number);
      String fault = isChecked ? lineFault(withoutEnding(text)) : null;
      String hidden = fault == null ? null : forms.renderForFile(value);
      if (hidden != null && lineFault(withoutEnding(hidden)) == null) {
        text = hidden;
        fault = null;
      }
      isChecked = isChecked && checkLine(parser, value, text, fault, number);
      byte[] bytes = encode(text, number);
      boolean needsEnding = LineBreaks.finalBreak(text).isEmpty();
      out.write(bytes);
      if (needsEnding) {
        out.write('\n');
      }
      if (sample.hasRemaining()) {
        firstWithNul = firstWithNul == 0 && text.indexOf(0) >= 0 ? number : firstWithNul;
        sample.put(bytes, 0, Math.min(bytes.length, sample.remaining()));
        if (needsEnding && sample.hasRemaining()) {
          sample.put((byte) '\n');
        }
      }
    }
    if (isChecked && NulRuns.wouldBeSkipped(sample.array(), sample.position(), controls)) {
      throw refusal(
          1, "it begins with a run of NUL characters, which lines skips." + USE_A_CODING, null);
    }
    if (isChecked && !Encoding.isReadAsUtf8(sample.array(), sample.position(), controls)) {
      throw refusal(
          firstWithNul, "its NUL characters make the file look like UTF-16." + USE_A_CODING, null);
    }
  }

  private String render(T value, long number) {
    try {
      return template.render(value);
    } catch (TemplateRenderException e) {
      throw new TemplateRenderException(subject(number) + e.getMessage(), e.placeholder(), e);
    }
  }

  /** Returns false if a hand-written template turns out to be unable to parse. */
  private boolean checkLine(
      SavedTextParser<T> parser, T value, String text, String lineFault, long number) {
    String line = withoutEnding(text);
    String fault = lineFault;
    // The engine's templates vouch for their text, as long as nothing is taken off it.
    if (!(template instanceof FileTemplate<?>) || line.length() < text.length()) {
      String differs =
          line.length() < text.length()
              ? " Its text ends in a line break, which lines drops." + USE_A_CODING
              : parseMustUndo(text);
      try {
        if (!isSame(value, parser.parseLine(line)) && fault == null) {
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

  private static String withoutEnding(String text) {
    return text.substring(0, text.length() - LineBreaks.finalBreak(text).length());
  }

  private static String parseMustUndo(String text) {
    return " Make the template's parse undo its render, which gave " + Wording.quote(text) + ".";
  }

  private String lineFault(String line) {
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

  private byte[] encode(String text, long number) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isSurrogate(c)) {
        continue;
      }
      if (Character.isBmpCodePoint(text.codePointAt(i++))) {
        throw refusal(
            number,
            "its text holds the lone surrogate "
                + Wording.visible(c)
                + ", which UTF-8 cannot store. Remove it, or keep its pair whole.",
            null);
      }
    }
    return text.getBytes(UTF_8);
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
    return "Cannot write " + which + " to " + ParseErrors.name(file) + ": ";
  }
}
