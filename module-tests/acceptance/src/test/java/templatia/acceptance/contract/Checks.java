package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.function.Executable;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.ParseToType;
import templatia.api.TemplateRenderException;

/** The assertions that the contract tests share. */
final class Checks {
  private Checks() {}

  /** Asserts that the value renders as the text, and that each way of parsing gives it back. */
  static <T> void both(Template<T> template, T value, String text) {
    assertEquals(text, template.render(value));
    assertEquals(value, template.parse(text));
    assertEquals(Optional.of(value), template.tryParse(text));
  }

  /** Asserts that rendering is refused at the placeholder, with a message that has the words. */
  static <T> void refused(Template<T> template, T value, String placeholder, String... words) {
    TemplateRenderException error =
        assertThrows(TemplateRenderException.class, () -> template.render(value));
    assertEquals(placeholder, error.placeholder(), error.getMessage());
    says(error, words);
  }

  /** Asserts that the text is rejected, with a message that has the words. */
  static TemplateParseException mismatch(Template<?> template, String text, String... words) {
    TemplateParseException error =
        assertThrows(TemplateParseException.class, () -> template.parse(text));
    says(error, words);
    assertEquals(Optional.empty(), template.tryParse(text));
    return error;
  }

  /** Asserts that the text is rejected because of one placeholder's value. */
  static ParseToType badValue(
      Template<?> template, String text, String placeholder, String value, String... words) {
    TemplateParseException error = mismatch(template, text, words);
    ParseToType bad = assertInstanceOf(ParseToType.class, error, error.getMessage());
    assertEquals(
        List.of(placeholder, value), List.of(bad.placeholder(), bad.value()), bad.getMessage());
    return bad;
  }

  /** Asserts that building a template fails, with a message that has the words. */
  static InvalidTemplateException invalid(Executable building, String... words) {
    InvalidTemplateException error = assertThrows(InvalidTemplateException.class, building);
    says(error, words);
    return error;
  }

  static void says(Exception error, String... words) {
    for (String word : words) {
      assertTrue(error.getMessage().contains(word), "No " + word + " in: " + error.getMessage());
    }
  }
}
