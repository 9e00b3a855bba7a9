package templatia.acceptance.javac;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import templatia.acceptance.javac.Jdk.Message;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;

/** Gives two tables of templates to javac and to {@code Template.of}, which must agree. */
final class SameMessagesTest extends OnEachJdk {
  private static final Pattern DECLARED = Pattern.compile("(?:record|class|enum|interface) (\\w+)");

  @Test
  void badTemplatesGetTheSameProblems() throws Exception {
    compare("bad-templates.txt");
  }

  @Test
  void goodTemplatesGetNone() throws Exception {
    compare("good-templates.txt");
  }

  private void compare(String tableName) throws Exception {
    String table = read(tableName);
    List<Message> messages =
        new ArrayList<>(
            build().app(table).dependsOn(Build.NET).processorPath(Build.TIME, Build.NET).compile());
    Path classes = build().app(table).dependsOn(Build.NET).options("-proc:none").assertSilent();
    List<Executable> checks = new ArrayList<>();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      List<String> rows = table.lines().toList();
      for (int i = 0; i < rows.size(); i++) {
        String row = rows.get(i);
        Matcher declared = DECLARED.matcher(row);
        if (row.contains("@Templated") && declared.find()) {
          int line = i + 1;
          List<Message> ofRow = messages.stream().filter(found -> found.line() == line).toList();
          messages.removeAll(ofRow);
          List<String> problems = problemsOf(loader.loadClass("app.App$" + declared.group(1)));
          checks.add(() -> checkRow(row, line, problems, ofRow));
        }
      }
    }
    assertTrue(checks.size() > 20, "the table's rows are found");
    checks.add(() -> assertEquals(List.of(), messages));
    assertAll(checks);
  }

  private static void checkRow(String row, int line, List<String> problems, List<Message> found) {
    int comment = row.indexOf(" // ");
    if (comment < 0) {
      assertEquals(List.of(), problems, row);
    } else {
      String expected = row.substring(comment + 4);
      assertTrue(problems.toString().contains(expected), () -> row + "\n" + problems);
    }
    assertEquals(
        problems.stream().map(problem -> new Message("ERROR", line, problem)).toList(), found, row);
  }

  private static List<String> problemsOf(Class<?> type) {
    try {
      Template.of(type);
      return List.of();
    } catch (InvalidTemplateException invalid) {
      return invalid.problems();
    }
  }

  private static String read(String name) throws IOException {
    try (InputStream in = SameMessagesTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
