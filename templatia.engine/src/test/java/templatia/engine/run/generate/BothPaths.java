package templatia.engine.run.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import templatia.api.Template;
import templatia.api.TemplateException;
import templatia.api.TemplateParseException;
import templatia.engine.Plans;
import templatia.engine.plan.Plan;
import templatia.engine.run.generate.analysis.CannotGenerate;
import templatia.engine.run.generate.bytecode.GeneratedRoutine;
import templatia.engine.run.generate.parser.GeneratedParser;
import templatia.engine.run.generate.parser.ParserCompiler;
import templatia.engine.run.generate.renderer.GeneratedRenderer;
import templatia.engine.run.generate.renderer.RendererCompiler;

/** One template twice: on the general path alone, and on the fast path from its first call. */
final class BothPaths<T> {
  /** A fault in a compiler must fail a test, not just leave the template slow. */
  private interface Compiler {
    GeneratedRoutine compile() throws ReflectiveOperationException;
  }

  final Template<T> general;
  final Template<T> fast;

  /** Null where the plan is not supported. */
  final GeneratedParser parser;

  final GeneratedRenderer renderer;

  BothPaths(Supplier<Template<T>> builder) {
    this.general = Plans.hotAfter(-1, builder);
    this.fast = Plans.hotAfter(0, builder);
    Plan plan = Plans.of(general);
    GeneratedRoutine parses =
        plan.renderOnly()
            ? null
            : ifSupported(() -> new ParserCompiler(Plans.forReading(general)).compile());
    GeneratedRoutine renders = ifSupported(() -> RendererCompiler.compile(plan));
    if (!plan.renderOnly()) {
      ifSupported(() -> new ParserCompiler(Plans.forSearch(general)).compile());
    }
    this.parser = parses == null ? null : new GeneratedParser(parses);
    this.renderer = renders == null ? null : new GeneratedRenderer(renders, parser);
  }

  private static GeneratedRoutine ifSupported(Compiler compiler) {
    try {
      return compiler.compile();
    } catch (CannotGenerate unsupported) {
      return null;
    } catch (ReflectiveOperationException broken) {
      throw new LinkageError(broken.getMessage(), broken);
    }
  }

  /**
   * Checks that both read a text alike and write its value alike, and tells whether the fast path
   * decided by itself.
   */
  boolean agreeOnText(String text) {
    Object expected = outcome(() -> general.tryParse(text));
    assertEquals(expected, outcome(() -> fast.tryParse(text)), text);
    if (expected instanceof Optional<?> found && found.isPresent()) {
      agreeOnValue(general.parse(text));
    }
    agreeOnSearch(text);
    assertEquals(outcome(() -> general.parse(text)), outcome(() -> fast.parse(text)), text);
    return parser != null && parser.parse(text) != null;
  }

  /** Checks that both read a file alike. */
  void agreeOnFile(String text) {
    assertEquals(outcome(() -> read(general, text)), outcome(() -> read(fast, text)), text);
  }

  private T read(Template<T> template, String text) {
    try {
      return template
          .reader()
          .read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Checks that both find the same values at the same places. */
  void agreeOnSearch(String text) {
    for (String around : List.of(text, "a " + text + " " + text + "\n" + text + text)) {
      assertEquals(
          outcome(() -> general.replaceAll(around, value -> "<" + value + ">")),
          outcome(() -> fast.replaceAll(around, value -> "<" + value + ">")),
          around);
    }
  }

  /** Checks that both write a value alike, and returns its text; null if they refuse it. */
  String agreeOnValue(T value) {
    Object expected = outcome(() -> general.render(value));
    assertEquals(expected, outcome(() -> fast.render(value)), () -> String.valueOf(value));
    return expected instanceof String text ? text : null;
  }

  boolean rendersByItself(T value) {
    return renderer != null && renderer.render(value) != null;
  }

  private record Failure(Class<?> type, String message) {}

  private static Object outcome(Supplier<?> call) {
    try {
      return call.get();
    } catch (TemplateParseException.LimitExceeded spent) {
      // In a search, generated code has done some of the work, so the budget ends elsewhere.
      return new Failure(
          spent.getClass(),
          spent.limit().equals("work budget") ? spent.problem() : spent.getMessage());
    } catch (TemplateException failed) {
      return new Failure(failed.getClass(), failed.getMessage());
    }
  }
}
