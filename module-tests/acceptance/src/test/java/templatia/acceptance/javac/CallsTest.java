package templatia.acceptance.javac;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Templates that are built by a call. */
final class CallsTest extends OnEachJdk {
  private static final String DB = "record Db(String host, int port) {} ";

  @Test
  void aBadLiteralGetsANoteThatFailsNoBuild() throws IOException {
    Build build =
        build()
            .options("-Werror")
            .app(DB + "\nTemplate<Db> T = Template.of(Db.class, \"{host}:{prot}\");");
    build.assertMessages("NOTE", "2: will throw InvalidTemplateException: Db has no component");
    assertTrue(Files.exists(build.output.resolve("app/App.class")));
  }

  @Test
  void everyFormOfCallIsSeen() throws IOException {
    build()
        .app(
            DB
                + """
                String HOST = "{host}"; record Any(Optional<Optional<String>> twice) {}
                Object A = Template.of(Db.class, (HOST + ':') + App.HOST, TemplateOption.STRICT);
                Object B = Template.ofMap("{a|wrod}");
                Object C = Template.of(int.class, "{0:q}");
                Object D = Template.of(Any.class, TemplateOption.IGNORE_CASE);
                Runnable E = () -> { record In(int n) {} Template.of(In.class, "{m}"); };
                """)
        .assertMessages(
            "NOTE",
            "2: leaves out {port}",
            "3: Did you mean \"word\"",
            "4: cannot take the format",
            "5: An Optional inside an Optional",
            "6: no component \"m\"");
  }

  @Test
  void optionsCountAndWhatIsNotConstantIsLeftAlone() throws IOException {
    build()
        .app(
            DB
                + """
                Object A = Template.of(Db.class, "{host}", TemplateOption.RENDER_ONLY);
                Object B = Template.of(Db.class, "{host}:{port}"), C = Template.of(Db.class);
                Object D = Template.ofMap("{day:yyyy-MM-dd|as:LocalDate} {c|as:Color}");
                static void unknown(String pattern, Class<?> type, TemplateOption... options) {
                  Template.of(Db.class, pattern + "{x}");
                  Template.of(type, "{x}");
                  Template.of(Db.class, "{host}", options);
                  Template.of(Db.class, "{host}", options[0]);
                  List.of(Db.class, "{x}");
                  class Local { int n; }
                  Template.of(Local.class, "{n}");
                }
                """)
        .assertSilent();
  }

  @Test
  void aFailureThatIsExpectedOrSuppressedGetsNone() throws IOException {
    build()
        .app(
            DB
                + """
                static void assertThrows(Class<?> type, Runnable code) {}
                static void test() {
                  assertThrows(InvalidTemplateException.class, () -> Template.of(Db.class, "{x}"));
                  try { Template.of(Db.class, "{x}"); } catch (TemplateException expected) {}
                  @SuppressWarnings("templatia") Object off = Template.of(Db.class, "{x}");
                }
                @SuppressWarnings("templatia") static void off() { Template.ofMap("{"); }
                """)
        .assertSilent();
  }

  @Test
  void typesThatJavacHasWrittenOrNotYetResolvedAreKnown() throws IOException {
    build()
        .source("app.A", "record A(int n) {}")
        .app("Object X = Template.of(A.class, \"{a}\");\nObject Y = Template.of(Z.class, \"{z}\");")
        .source("app.Z", "@Templated(\"{n}\") record Z(int n) {}")
        .assertMessages("NOTE", "1: A has no component", "2: Z has no component");
  }

  @Test
  void lentConvertersAndModulesAreJudgedToo() throws IOException {
    build()
        .processorPath(Build.TIME)
        .module("module shop { requires templatia.api; }")
        .app("record Day(LocalDate d) {} Object T = Template.of(Day.class, \"{d:M/d/y}\");")
        .assertMessages("NOTE", "1: write yy", "1: opens app to templatia.api");
  }

  @Test
  void aServiceFileThatAnotherProcessorWroteDrawsNoWarning() throws IOException {
    Path generator =
        build()
            .source(
                "gen.Services",
                """
                @javax.annotation.processing.SupportedAnnotationTypes("*")
                public class Services extends javax.annotation.processing.AbstractProcessor {
                  public Services() {}
                  @Override public javax.lang.model.SourceVersion getSupportedSourceVersion() {
                    return javax.lang.model.SourceVersion.latest();
                  }
                  @Override public boolean process(
                      Set<? extends javax.lang.model.element.TypeElement> annotations,
                      javax.annotation.processing.RoundEnvironment round) {
                    try {
                      if (round.processingOver()) {
                        processingEnv.getFiler()
                            .createResource(javax.tools.StandardLocation.CLASS_OUTPUT, "", "%s")
                            .openWriter().close();
                      }
                    } catch (java.io.IOException e) {
                      throw new IllegalStateException(e);
                    }
                    return false;
                  }
                }
                """
                    .formatted(Build.SERVICE_FILE))
            .resource("META-INF/services/javax.annotation.processing.Processor", "gen.Services")
            .options("-proc:none")
            .assertSilent();
    build()
        .processorPath(generator)
        .app(DB + "Object T = Template.of(Db.class, \"{x}\");")
        .assertMessages("NOTE", "1: no component");
  }

  @Test
  void codeWithErrorsGetsOnlyThoseOfJavac() throws IOException {
    List<Jdk.Message> messages =
        build()
            .app(
                "Object A = Template.of(Gone.class, \"{x}\"), B = Template.of(), C = Template.ofMap(1);")
            .options("-Xdiags:verbose")
            .compile();
    assertEquals(List.of("ERROR"), messages.stream().map(Jdk.Message::kind).distinct().toList());
  }
}
