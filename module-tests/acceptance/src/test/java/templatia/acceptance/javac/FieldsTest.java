package templatia.acceptance.javac;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** A {@code @TemplateField} is checked also where no type has a {@code @Templated}. */
final class FieldsTest extends OnEachJdk {
  @Test
  void aBadOneIsAnError() throws IOException {
    build()
        .app(
"""
record A(@TemplateField(modifiers = "defualt:1") int port) {}
class B { @TemplateField(modifiers = "default:x") int port; }
""")
        .assertErrors("1: default", "2: \"x\"");
  }

  @Test
  void oneThatItsTemplateCompletesIsSilent() throws IOException {
    build()
        .app(
"""
record Day(@TemplateField(format = "d MMMM") java.time.LocalDate d, int n) {}
@Templated(value = "on {day.d}", options = templatia.api.TemplateOption.RENDER_ONLY) record Line(Day day) {}
""")
        .assertSilent();
  }

  @Test
  void goodGenericAndSuppressedOnesAreSilent() throws IOException {
    build()
        .app(
"""
record A(@TemplateField(key = "p", format = "04", modifiers = "range:1:9") int port, Object other) {}
record B<T>(@TemplateField(format = "04") T value) {}
@SuppressWarnings("templatia") record C(@TemplateField(modifiers = "mine") String text) {}
""")
        .assertSilent();
  }
}
