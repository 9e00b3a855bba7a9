package templatia.acceptance.javac;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which types are checked, and how the check gets on with the rest of a build. */
final class ProcessorTest extends OnEachJdk {
  @Test
  void itGeneratesNothingAndDrawsNoLintWarning() throws IOException {
    Path output =
        build().source("app.Count", "@Templated(\"{n}\") record Count(int n) {}").assertSilent();
    try (Stream<Path> files = Files.walk(output)) {
      assertEquals(
          List.of(output.resolve("app/Count.class")), files.filter(Files::isRegularFile).toList());
    }
  }

  @Test
  void itIsDeclaredToGradleAsIncremental() throws IOException {
    String processor = resource("/META-INF/services/javax.annotation.processing.Processor");
    assertEquals(
        processor + ",isolating", resource("/META-INF/gradle/incremental.annotation.processors"));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = ProcessorTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    }
  }

  @Test
  void suppressionHoldsForOneTypeAndItsMembers() throws IOException {
    build()
        .app(
            """
            @SuppressWarnings("templatia") @Templated("{>head}{sum}") record Built(int n) {}
            @SuppressWarnings({"unused", "templatia"}) interface Off { @Templated("{") record Any() {} }
            @SuppressWarnings("unused") @Templated("{n} {sum}") record On(int n) {}
            """)
        .assertErrors("3: On has no component \"sum\"");
  }

  @Test
  void anErrorIsOnTheAnnotation() throws IOException {
    build()
        .app("@SuppressWarnings(\"unused\")\n@Templated(\"{m}\")\nrecord Count(int n) {}")
        .assertErrors("2: no component \"m\"");
  }

  @Test
  void anAnnotationOnAFieldOrComponentGetsAWarning() throws IOException {
    build()
        .app("record Count(@Templated(\"{n:x}\") int n) {}\nclass Box { @Templated int size; }")
        .assertMessages("WARNING", "1: has no effect on n", "2: has no effect on size");
  }

  @Test
  void aTypeMayBeValidOnlyInsideAnotherTemplate() throws IOException {
    String inner =
        """
        @Templated("{name}") record Brief(String name, int age) implements Person {}
        @Templated("{a}{b}") record Joined(String a, String b) {}
        @Templated("{at.x}[,{more}]*") record Path<P, L>(P at, L more) {}
        """;
    String outer =
        """
        @Templated(options = TemplateOption.ALLOW_MISSING_PLACEHOLDERS) sealed interface Person {}
        @Templated(value = "<{joined}>", options = TemplateOption.RENDER_ONLY) record Page(Joined joined) {}
        record Point(int x) {} @Templated("{path}") record Trip(Path<Point, List<Integer>> path) {}
        """;
    build().app(inner + outer).assertSilent();
    build()
        .app(inner + "sealed interface Person {}")
        .assertErrors(
            "1: leaves out {age}", "2: touch", "3: has no parts", "3: names no collection");
  }

  @Test
  void aTypeVariableIsLeftToRunTimeAndTheRestIsChecked() throws IOException {
    build()
        .app(
            """
            @Templated("{a:04}{b} {all:x}") record Pair<A, B extends Number>(A a, B b, List<A> all) {}
            @Templated("{value} {n:q}") record Box<T extends Comparable<T>>(T value, int n) {}
            """)
        .assertErrors("2: int cannot take the format \"q\"");
  }

  @Test
  void typesFromClassFilesAreReadLikeSources() throws IOException {
    Path library =
        build()
            .holder(
                "lib.Lib",
                """
                @Templated("{first}{second}") record Pair<A, B>(A first, B second) {}
                @Templated sealed interface Sign {} @Templated("+{n}") record Plus(int n) implements Sign {}
                enum Unit { @Templated("m") METRE, @Templated("mm") MILLIMETRE }
                """)
            .assertSilent();
    build()
        .app(
            """
            @Templated("{pair} {sign}") record Good(lib.Lib.Pair<Integer, lib.Lib.Unit> pair, lib.Lib.Sign sign) {}
            @Templated("{pair}") record Bad(lib.Lib.Pair<lib.Lib.Unit, String> pair) {}
            """)
        .dependsOn(library)
        .assertErrors("2: {pair.first} and {pair.second} touch");
  }

  @Test
  void anErrorInTheSourceIsLeftToJavac() throws IOException {
    List<Jdk.Message> messages =
        build()
            .app(
                """
                @Templated("{a.x}{b}") record NoType(Missing a, List<Missing<String>> b) {}
                @Templated(Missing.PATTERN) record NoConstant(int n) {}
                @Templated(value = "{", options = TemplateOption.MISSING) record NoOption(int n) {}
                @Templated("{x}") class NoParent extends Missing {}
                @Templated("{inner}{n}") record Outer(NoConstant inner, int n) {}
                """)
            .compile();
    assertTrue(messages.size() >= 4, messages::toString);
    for (Jdk.Message message : messages) {
      assertTrue(
          message.text().matches("(?s)(cannot find symbol|an enum annotation value).*"),
          message::toString);
    }
  }

  @Test
  void generatedTypesAreAwaitedAndChecked() throws IOException {
    build()
        .app(
            """
            @Templated("{point.x},{point.y}") record Good(gen.Late point) {}
            @Templated("{point.x},{point.z}") record Bad(gen.Late point) {}
            @Templated(gen.Early.PATTERN) record Constant(int n) {}
            record Id(int a, int b) {} @Templated("{id:short}{n}") record Converted(Id id, int n) {}
            """)
        .processorPath(generator())
        .assertErrors(
            "2: Late has no component \"z\"", "3: no component \"m\"", "1: leaves out {y}");
  }

  /** Returns a processor that writes one type in the first round, and one in the second. */
  private Path generator() throws IOException {
    return build()
        .source(
            "gen.Generator",
            """
            import javax.annotation.processing.*; import javax.lang.model.*; import javax.lang.model.element.*;
            @SupportedAnnotationTypes("*")
            public class Generator extends AbstractProcessor {
              private final Deque<String> sources = new ArrayDeque<>(List.of(
                  "Early",
                  "public interface Early extends TypeConverter<app.App.Id> { String PATTERN = \\"{m}\\"; }",
                  "Late",
                  "public record Late(int x, int y) { @Templated(\\"{x}\\") record Half(int x, int y) {} }"));
              public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }
              public boolean process(Set<? extends TypeElement> found, RoundEnvironment round) {
                if (!sources.isEmpty()) {
                  try (var out = processingEnv.getFiler().createSourceFile("gen." + sources.pop()).openWriter()) {
                    out.write("package gen; import templatia.api.*; " + sources.pop());
                  } catch (java.io.IOException e) {
                    throw new java.io.UncheckedIOException(e);
                  }
                }
                return false;
              }
            }
            """)
        .resource("META-INF/services/javax.annotation.processing.Processor", "gen.Generator")
        .options("-proc:none")
        .assertSilent();
  }
}
