package templatia.acceptance.javac;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;

/** Immutable classes, whose parameters have names only if javac is told to keep them. */
final class ConstructorsTest extends OnEachJdk {
  private static final String SPAN =
      """
      @Templated("{from}-{to}") final class Span {
        private final int from, to;
        Span(int to, int from) { this.from = from; this.to = to; }
        @Override public String toString() { return from + " to " + to; }
      }
      """;

  private static String parse(Path classes, String text) throws Exception {
    try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      return Template.of(loader.loadClass("app.App$Span")).parse(text).toString();
    }
  }

  @Test
  void namesInTheClassFileDecide() throws Exception {
    assertEquals("1 to 2", parse(build().app(SPAN).options("-parameters").assertSilent(), "1-2"));
  }

  @Test
  void withoutThemRunTimeNamesTheOption() throws IOException {
    Path classes = build().app(SPAN).assertSilent();
    String message =
        assertThrows(InvalidTemplateException.class, () -> parse(classes, "1-2")).getMessage();
    assertTrue(message.contains("-parameters"), message);
  }

  @Test
  void aConstructorThatCannotServeIsAnError() throws IOException {
    build()
        .app(
            """
            @Templated("{x},{y}") class A { final int x, y; A(int a, int b) { x = a; y = b; } }
            @Templated("{x},{y}") class B { final int x, y; B(int x) { this.x = y = x; } }
            """)
        .assertErrors("1: takes a and b, but its fields are (int x, int y)", "2: nor one that");
  }

  @Test
  void distinctTypesOrTheAnnotationAreEnough() throws IOException {
    build()
        .options("-Xlint:-processing")
        .app(
            """
            @Templated("{x},{y}") class A { final int x; final String y; A(String b, int a) { x = a; y = b; } }
            @Templated("{x},{y}") class B { final int x, y;
              @java.beans.ConstructorProperties({"x", "y"}) B(int a, int b) { x = a; y = b; } }
            """)
        .assertSilent();
  }

  @Test
  void onlyATemplateThatReadsMustReachTheConstructor() throws IOException {
    String module = "module shop { requires transitive templatia.api; exports app; }";
    String type = " class Count { public final int n; Count(int n) { this.n = n; } }";
    build()
        .module(module)
        .app("@Templated(\"{n}\")" + type)
        .assertMessages("WARNING", "1: opens app");
    build()
        .module(module)
        .app("@Templated(value = \"{n}\", options = TemplateOption.RENDER_ONLY)" + type)
        .assertSilent();
  }
}
