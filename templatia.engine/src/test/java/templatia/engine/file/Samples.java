package templatia.engine.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;
import templatia.engine.text.Excerpt;

/** Hand-written templates, and the ways in which a text may be stored. */
public final class Samples {
  public static final String MARK = "\uFEFF";

  /** Any text. */
  public static final Template<String> TEXT = template(text -> text, text -> text);

  /** Text after {@code "> "}, over any number of lines. */
  public static final Template<String> NOTE = template(Samples::renderNote, Samples::parseNote);

  /** Notes with exactly one line feed between them. */
  public static final Template<List<String>> NOTES =
      template(notes -> "> " + String.join("\n> ", notes), Samples::parseNotes);

  private Samples() {}

  public static <T> Template<T> template(Function<T, String> render, Function<String, T> parse) {
    return new Template<>() {
      @Override
      public String render(T value) {
        return render.apply(value);
      }

      @Override
      public T parse(CharSequence text) {
        return parse.apply(text.toString());
      }
    };
  }

  private static String renderNote(String note) {
    if (note.isEmpty()) {
      throw new TemplateRenderException("a note is never empty.", "note", null);
    }
    return "> " + note;
  }

  private static String parseNote(String text) {
    requireNoteAt(text, 0);
    return text.substring(2);
  }

  private static List<String> parseNotes(String text) {
    int start = 0;
    do {
      requireNoteAt(text, start);
      start = text.indexOf('\n', start) + 1;
    } while (start > 0);
    return List.of(text.substring(2).split("\n> ", -1));
  }

  private static void requireNoteAt(String text, int index) {
    if (!text.startsWith("> ", index)) {
      throw new TemplateParseException.UnexpectedInput(
          "expected a note.", Excerpt.place(text, index, index), "> ", text.substring(index));
    }
  }

  public static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  /** Hands out one byte at a time, as a slow pipe may. */
  public static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(1, length));
      }
    };
  }

  public static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  public static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }
}
