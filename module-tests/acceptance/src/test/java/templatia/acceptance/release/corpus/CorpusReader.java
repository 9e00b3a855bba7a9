package templatia.acceptance.release.corpus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import templatia.api.Template;
import templatia.api.TemplateException;

/**
 * Reads a corpus file with the code on the class path. A line that begins with a type is a {@link
 * Recipe}. The indented lines below it hold the {@link Way}s, the text that they wrote, and its
 * values. A way with {@code +} added a line feed to that text.
 */
public final class CorpusReader {
  /** Lists the lines of a release's corpus that hold a wrong result, which has been corrected. */
  private static final String CORRECTED = "corrected.txt";

  private final Path folder;
  private final List<String> failures = new ArrayList<>();
  private int texts;
  private Recipe recipe;
  private Template<Object> template;

  /** Takes a folder for the files that it makes. */
  public CorpusReader(Path folder) {
    this.folder = folder;
  }

  /** For another JVM: takes a folder and the corpus files, and prints the failures. */
  public static void main(String[] arguments) throws IOException {
    CorpusReader reader = new CorpusReader(Path.of(arguments[0]));
    for (int i = 1; i < arguments.length; i++) {
      if (suitsThisJdk(Path.of(arguments[i]))) {
        reader.read(Path.of(arguments[i]));
      }
    }
    System.out.print(reader.report());
  }

  /** The region that a zone's name stands for is the JDK's choice, and differs by version. */
  public static boolean suitsThisJdk(Path corpus) {
    String name = corpus.getFileName().toString();
    return !name.startsWith("zones-") || name.endsWith(CorpusWriter.JDK_ENDING);
  }

  public void read(Path corpus) throws IOException {
    Path list = corpus.resolveSibling(CORRECTED);
    List<String> corrected = Files.exists(list) ? Files.readAllLines(list) : List.of();
    List<String> lines = Files.readAllLines(corpus);
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = Cells.split(lines.get(i));
      String place = corpus.getFileName() + ":" + (i + 1);
      String problem = cells.get(0).isEmpty() ? checkEntry(cells) : build(cells);
      if (corrected.contains(place) == problem.isEmpty()) {
        fail(place, problem.isEmpty() ? "it holds, so take it out of " + CORRECTED : problem);
      }
    }
  }

  /** Returns a line for each text that was not read as the release read it, up to fifty. */
  public String report() {
    if (failures.isEmpty()) {
      return texts == 0 ? "The corpus is empty." : "";
    }
    return failures.size()
        + (" failures in " + texts + " texts:\n")
        + String.join("\n", failures.subList(0, Math.min(50, failures.size())));
  }

  // These three return the problem, or empty text.

  private String build(List<String> cells) {
    recipe = new Recipe(cells.get(0), cells.get(1), cells.subList(2, cells.size()));
    try {
      template = recipe.build();
      return "";
    } catch (TemplateException invalid) {
      template = null;
      return invalid.getMessage();
    }
  }

  private String checkEntry(List<String> cells) {
    String problem = "";
    for (String way : cells.get(1).split(" ", -1)) {
      if (template != null && problem.isEmpty()) {
        problem = check(way, cells.get(2), cells.subList(3, cells.size()));
      }
    }
    return problem;
  }

  private String check(String way, String text, List<String> expected) {
    texts++;
    String written = way.endsWith("+") ? text + "\n" : text;
    List<String> found;
    try {
      found =
          Way.valueOf(way.replace("+", "").toUpperCase(Locale.ROOT))
              .read(template, written, folder.resolve(recipe.fileName()));
    } catch (TemplateException | IOException | UncheckedIOException error) {
      found = List.of(error.getClass().getSimpleName() + ": " + error.getMessage());
    }
    return found.equals(expected)
        ? ""
        : way + " \"" + text + "\" was " + expected + ", but is " + found;
  }

  private void fail(String place, String problem) {
    failures.add(
        Cells.join(
            List.of(place + " " + recipe.pattern() + " " + recipe.settings() + ": " + problem)));
  }
}
