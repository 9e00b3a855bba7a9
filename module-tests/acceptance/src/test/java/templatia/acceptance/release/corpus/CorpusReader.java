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
    List<String> lines = Files.readAllLines(corpus);
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = Cells.split(lines.get(i));
      String place = corpus.getFileName() + ":" + (i + 1);
      if (!cells.get(0).isEmpty()) {
        build(cells, place);
      } else if (template != null) {
        for (String way : cells.get(1).split(" ", -1)) {
          if (!check(way, cells.get(2), cells.subList(3, cells.size()), place)) {
            break;
          }
        }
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

  private void build(List<String> cells, String place) {
    recipe = new Recipe(cells.get(0), cells.get(1), cells.subList(2, cells.size()));
    try {
      template = recipe.build();
    } catch (TemplateException invalid) {
      template = null;
      fail(place, invalid.toString());
    }
  }

  private boolean check(String way, String text, List<String> expected, String place) {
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
    if (!found.equals(expected)) {
      fail(place, way + " \"" + text + "\" was " + expected + ", but is " + found);
    }
    return found.equals(expected);
  }

  private void fail(String place, String problem) {
    failures.add(
        Cells.join(
            List.of(place + " " + recipe.pattern() + " " + recipe.settings() + ": " + problem)));
  }
}
