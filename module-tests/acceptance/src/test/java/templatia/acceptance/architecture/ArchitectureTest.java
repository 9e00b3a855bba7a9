package templatia.acceptance.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the source to what docs/architecture.md says of it. */
class ArchitectureTest {
  private static final Path ROOT = Path.of("..", "..");
  private static final String ENGINE = "templatia.engine";
  private static final int MOST_CLASSES_IN_A_PACKAGE = 14;
  private static final Pattern NO_CODE =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|'\\\\?.'|\"(?:\\\\.|[^\"\\\\])*+\"|/\\*.*?\\*/|//[^\n]*");

  /** A source file without its comments and strings. */
  private record Source(String packageName, String name, String code) {}

  private static List<Source> sources;
  private static String page;

  @BeforeAll
  static void readSources() throws IOException {
    page = Files.readString(ROOT.resolve("docs/architecture.md"));
    sources = new ArrayList<>();
    for (String module : List.of("api", "engine", "converters.time", "converters.net")) {
      try (Stream<Path> files =
          Files.walk(ROOT.resolve("templatia." + module + "/src/main/java"))) {
        for (Path file :
            files.filter(path -> path.getFileName().toString().matches("\\w+\\.java")).toList()) {
          String code = NO_CODE.matcher(Files.readString(file)).replaceAll("");
          String name = file.getFileName().toString().replace(".java", "");
          sources.add(new Source(all("package ([\\w.]+);", code).get(0), name, code));
        }
      }
    }
  }

  private static List<String> all(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(found -> found.group(1)).toList();
  }

  private static Map<String, Set<String>> imports() {
    Map<String, Set<String>> imports = new TreeMap<>();
    for (Source source : sources) {
      Set<String> used = imports.computeIfAbsent(source.packageName(), unused -> new TreeSet<>());
      used.addAll(all("\\b(templatia(?:\\.[a-z]+)+)\\.[A-Z]", source.code()));
      used.remove(source.packageName());
    }
    return imports;
  }

  @Test
  void aStageUsesOnlyThoseAboveIt() {
    List<String> stages = all("(?m)^\\| `([a-z]+)` \\|", page);
    imports()
        .forEach(
            (user, used) -> {
              for (String other : used) {
                if (user.startsWith(ENGINE) && other.startsWith(ENGINE)) {
                  assertTrue(rank(other, stages) <= rank(user, stages), user + " imports " + other);
                }
              }
            });
  }

  private static int rank(String packageName, List<String> stages) {
    if (packageName.equals(ENGINE)) {
      return stages.size();
    }
    String stage = packageName.split("\\.", -1)[2];
    assertTrue(stages.contains(stage), "docs/architecture.md lacks the stage " + stage);
    return stages.indexOf(stage);
  }

  @Test
  void noImportsFormACircle() {
    Map<String, Set<String>> left = imports();
    // The API's static methods call the engine, whose interface names the API's types.
    left.get("templatia.api").remove("templatia.api.internal");
    int size;
    do {
      size = left.size();
      left.values().removeIf(Set::isEmpty);
      left.values().forEach(used -> used.retainAll(left.keySet()));
    } while (left.size() < size || left.containsValue(Set.of()));
    assertEquals(Map.of(), left);
  }

  @Test
  void noPackageIsAHeap() {
    sources.stream()
        .collect(Collectors.groupingBy(Source::packageName, Collectors.counting()))
        .forEach(
            (name, count) ->
                assertTrue(count <= MOST_CLASSES_IN_A_PACKAGE, name + " has " + count));
  }

  @Test
  void noTwoTypesShareAName() {
    Map<String, String> owners = new HashMap<>();
    for (Source source : sources) {
      for (String name : all("\\b(?:class|record|enum|interface) ([A-Z]\\w*)", source.code())) {
        assertNull(owners.put(name, source.name()), name + " is also in " + source.name());
      }
    }
  }

  @Test
  void noClassTakesItsNameFromJavaBase() {
    Module base = Object.class.getModule();
    for (String packageName : base.getPackages()) {
      for (Source source : base.isExported(packageName) ? sources : List.<Source>of()) {
        Class<?> namesake = Class.forName(base, packageName + "." + source.name());
        assertFalse(
            namesake != null && java.lang.reflect.Modifier.isPublic(namesake.getModifiers()),
            source.name() + " is in " + packageName);
      }
    }
  }

  @Test
  void thePageNamesOnlyClassesThatExist() {
    String code = sources.stream().map(Source::code).collect(Collectors.joining());
    String walk = page.substring(0, page.indexOf("## Tests")).replace("ArchitectureTest", "");
    for (String name : all("`([A-Z][a-z]\\w+)", walk)) {
      assertTrue(Pattern.compile("\\b" + name + "\\b").matcher(code).find(), name);
    }
  }
}
