package templatia.acceptance.docs;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the Java blocks of each page as one program. After a statement, {@code // => text} claims
 * its value and {@code // throws Name} its exception. A text block directly after the Java block is
 * that exception's message, or the value of a statement marked {@code // => (below)}.
 */
class ExamplesTest {
  static final Path ROOT = Path.of("..", "..");

  @TempDir Path folder;

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of("README.md"), docs.map(page -> "docs/" + page.getFileName()))
          .filter(name -> name.endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesDoWhatThePageSays(String page) throws Throwable {
    run(page, Files.readAllLines(ROOT.resolve(page)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"a\".length(); // => 2",
        "\"a\".length();\n// => 2",
        "if (true) {\n  \"a;}\".length(); // => 2\n}",
        "if (false) {\n  \"a\".length(); // => 1\n}",
        "\"a\".length(); // throws RuntimeException",
        "\"a\".charAt(1); // throws TemplateException",
        "Integer.parseInt(\"x\"); // throws NumberFormatException\n```\n```text\nAnother message",
        "\"a\".trim(); // => (below)\n```\n```text\nb",
        "\"a\".size();",
        "module app { requires templatia.nothing; }"
      })
  void wrongExampleIsCaught(String code) {
    List<String> page = ("```java\n" + code + "\n```").lines().toList();
    assertThrows(AssertionError.class, () -> run("page", page));
  }

  @Test
  void readmeHasClaims() throws IOException {
    Program program = new Program("README.md");
    Block.allIn(Files.readAllLines(ROOT.resolve("README.md"))).forEach(program::add);
    assertTrue(program.claims().size() >= 3);
  }

  private void run(String name, List<String> page) throws Throwable {
    Program program = new Program(name);
    for (Block block : Block.allIn(page)) {
      if (block.isModule()) {
        Javac.compileModule(block.code(), folder.resolve("module" + block.line()));
      } else {
        program.add(block);
      }
    }
    Path classes = folder.resolve("classes");
    Javac.compileClass(Program.CLASS_NAME, program.source(), classes);

    List<Executable> checks = new ArrayList<>();
    Set<Claim> unreached = new HashSet<>(program.claims());
    BiConsumer<Integer, Callable<?>> onClaim =
        (number, expression) -> {
          Claim claim = program.claims().get(number);
          unreached.remove(claim);
          checks.add(claim.evaluate(expression));
        };
    URL[] path = {classes.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      loader.loadClass(Program.CLASS_NAME).getMethod("run", BiConsumer.class).invoke(null, onClaim);
    } catch (InvocationTargetException failed) {
      throw failed.getCause();
    }
    assertAll(name, checks);
    assertEquals(Set.of(), unreached, "claims that never ran");
  }
}
