package templatia.acceptance.release.corpus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;
import templatia.api.TemplateException;
import templatia.api.TemplateRenderException;

/**
 * Has the jars on the class path write values in every {@link Way}, and keeps each text with what
 * those jars read from it. That is the value, but for the losses that the pattern asks for. What
 * they refuse to write is left out, so the cases can be tried broadly.
 */
public final class CorpusWriter {
  static final String PARTIAL = "ALLOW_MISSING_PLACEHOLDERS";

  static final String JDK_ENDING = "-jdk" + Runtime.version().feature() + ".tsv";

  private final Path scratch;
  private final List<String> lines = new ArrayList<>();

  private CorpusWriter(Path scratch) {
    this.scratch = scratch;
  }

  public static void writeAll(Path folder) throws IOException {
    write(folder.resolve("constructs.tsv"), ConstructCases::addTo);
    write(folder.resolve("codings.tsv"), CodingCases::addTo);
    write(folder.resolve("files.tsv"), FileCases::addTo);
    write(folder.resolve("types.tsv"), TypeCases::addTo);
    write(folder.resolve("dates.tsv"), DateCases::addTo);
    write(folder.resolve("random.tsv"), RandomCases::addTo);
    // The JDK's names and separators change from version to version.
    write(folder.resolve("locales" + JDK_ENDING), LocaleCases::addTo);
    write(folder.resolve("zones" + JDK_ENDING), LocaleCases::addZonesTo);
  }

  private static void write(Path file, Consumer<CorpusWriter> cases) throws IOException {
    CorpusWriter corpus = new CorpusWriter(Files.createTempDirectory("corpus"));
    cases.accept(corpus);
    Files.delete(corpus.scratch);
    Files.writeString(file, String.join("\n", corpus.lines) + "\n");
  }

  /** Adds values under a pattern, or under their type's own if that is empty. */
  void add(Class<?> type, String pattern, List<?> values, String... settings) {
    add(new Recipe(type.getSimpleName(), pattern, List.of(settings)), values);
  }

  /** Adds values of the first component that takes them, with a format and modifiers. */
  void addComponent(Class<?> type, String spec, List<?> values, String... settings) {
    RecordComponent component =
        Stream.of(type.getRecordComponents())
            .filter(
                c ->
                    MethodType.methodType(c.getType())
                        .wrap()
                        .returnType()
                        .isInstance(values.get(0)))
            .findFirst()
            .orElseThrow();
    String name = component.getName();
    add(
        type,
        "{" + name + spec + "}",
        values.stream().map(value -> Values.record(type, Map.of(name, value))).toList(),
        Stream.concat(Stream.of(PARTIAL), Stream.of(settings)).toArray(String[]::new));
  }

  void add(Recipe recipe, List<?> values) {
    if (tryAdd(recipe, values) == 0) {
      System.err.println("Nothing was written by " + Cells.join(List.of(recipe.toString())));
    }
  }

  /** Returns the number of lines added: none if the template is invalid or refuses every value. */
  int tryAdd(Recipe recipe, List<?> values) {
    Template<Object> template;
    try {
      template = recipe.build();
    } catch (InvalidTemplateException invalid) {
      return 0;
    }
    Path file = scratch.resolve(recipe.fileName());
    List<String> entries = new ArrayList<>();
    try {
      List<Object> asLines = new ArrayList<>();
      for (Object value : values) {
        if (addEntries(template, List.of(Way.values()), List.of(value), file, entries)) {
          asLines.add(value);
        }
      }
      if (asLines.size() > 1) {
        List<Object> lastThree = asLines.subList(Math.max(0, asLines.size() - 3), asLines.size());
        addEntries(template, List.of(Way.LINES), lastThree, file, entries);
      }
      Files.deleteIfExists(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    List<String> distinct = entries.stream().distinct().toList();
    if (!distinct.isEmpty()) {
      List<String> cells = new ArrayList<>(List.of(recipe.type(), recipe.pattern()));
      cells.addAll(recipe.settings());
      lines.add(Cells.join(cells));
      lines.addAll(distinct);
    }
    return distinct.size();
  }

  /** Ways that agree share an entry. Tells whether the values were written as lines. */
  private static boolean addEntries(
      Template<Object> template, List<Way> ways, List<?> values, Path file, List<String> entries)
      throws IOException {
    Map<List<String>, String> waysByCells = new LinkedHashMap<>();
    String rendered = null;
    boolean asLines = false;
    for (Way way : ways) {
      String text = null;
      try {
        text = way.write(template, values, file);
        rendered = way == Way.TEXT ? text : rendered;
        boolean isExtended = rendered != null && text.equals(rendered + "\n");
        List<String> cells = new ArrayList<>(List.of(isExtended ? rendered : text));
        cells.addAll(way.read(template, text, file));
        String name = way.name().toLowerCase(Locale.ROOT) + (isExtended ? "+" : "");
        waysByCells.merge(cells, name, (earlier, next) -> earlier + " " + next);
        asLines = way == Way.LINES;
      } catch (TemplateException | IOException error) {
        if (text != null || !(error instanceof TemplateRenderException)) {
          System.err.println(
              Cells.join(
                  List.of("Not read back", way.name(), template.pattern(), "" + text, "" + error)));
        }
      }
    }
    waysByCells.forEach((cells, names) -> entries.add("\t" + names + "\t" + Cells.join(cells)));
    return asLines;
  }
}
