package templatia.acceptance.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;

/** The assertions that the tests of layouts and updates share. */
public final class LayoutChecks {
  private LayoutChecks() {}

  public static <T> void both(Template<T> template, T value, String text) {
    assertEquals(text, template.render(value));
    assertEquals(value, template.parse(text));
  }

  /** Asserts that reading fails at a line and a column, with a message that has the words. */
  public static void fails(Executable reading, int line, int column, String... words) {
    TemplateParseException error = says(assertThrows(TemplateParseException.class, reading), words);
    assertEquals(List.of(line, column), List.of(error.line(), error.column()), error.getMessage());
  }

  public static void refused(Executable writing, String... words) {
    says(assertThrows(TemplateRenderException.class, writing), words);
  }

  public static void invalid(Executable building, String... words) {
    says(assertThrows(InvalidTemplateException.class, building), words);
  }

  private static <E extends Exception> E says(E error, String... words) {
    for (String word : words) {
      assertTrue(error.getMessage().contains(word), "No " + word + " in: " + error.getMessage());
    }
    return error;
  }

  public static <T> List<T> lines(Template<T> template, String text) throws IOException {
    try (Stream<T> values = template.reader().lines(new StringReader(text))) {
      return values.toList();
    }
  }

  /** Returns, in the text's order, each value and the number of each bad line. */
  public static List<Object> badLines(Template<?> template, String text) throws IOException {
    List<Object> all = new ArrayList<>();
    try (Stream<?> values =
        template.reader().onBadLine(error -> all.add(error.line())).lines(new StringReader(text))) {
      values.forEach(all::add);
    }
    return all;
  }

  public static <T> String written(Template<T> template, List<? extends T> values)
      throws IOException {
    StringWriter out = new StringWriter();
    template.writeLines(out, values);
    return out.toString();
  }
}
