package templatia.deployment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** The jars of the library and of the fixtures, by module name. The fixtures are compiled once. */
final class Jars {
  static final String API = "templatia.api";
  static final String ENGINE = "templatia.engine";
  static final String TIME = "templatia.converters.time";
  static final String NET = "templatia.converters.net";
  static final String LIBRARY = String.join(",", API, ENGINE, TIME, NET);

  private static final String FIXTURES = "broken,paint,paint.rival,paint.text,plugin,server,shop";
  private static final Path FOLDER = Path.of("target", "fixtures").toAbsolutePath();
  private static final Map<String, Path> BY_MODULE = new HashMap<>();

  static {
    try {
      emptyFolder();
      findLibrary(API, "Template");
      findLibrary(ENGINE, "TemplateEngine");
      findLibrary(TIME, "Providers");
      findLibrary(NET, "Cidr");
      buildFixtures();
    } catch (IOException | URISyntaxException | ClassNotFoundException e) {
      throw new IllegalStateException("The fixtures could not be built", e);
    }
  }

  private Jars() {}

  /** Returns the modules' jars. An argument may name several, with commas between them. */
  static List<Path> of(String... modules) {
    return Stream.of(String.join(",", modules).split(",")).map(BY_MODULE::get).toList();
  }

  /** Returns the modules' jars as a module path or class path. */
  static String path(String... modules) {
    return String.join(File.pathSeparator, of(modules).stream().map(Path::toString).toList());
  }

  /** Runs a tool of the JDK, which must succeed, and returns what it printed. */
  static String runTool(String name, String... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter out = new PrintWriter(output);
    int status = ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments);
    assertEquals(0, status, output::toString);
    return output.toString();
  }

  private static void emptyFolder() throws IOException {
    try (Stream<Path> old = Files.walk(Files.createDirectories(FOLDER))) {
      for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    Files.createDirectories(FOLDER);
  }

  /** Under {@code mvn test} no jar is built yet, so the module's classes are packed here. */
  private static void findLibrary(String module, String someClass)
      throws IOException, URISyntaxException, ClassNotFoundException {
    Class<?> member = Class.forName(module + "." + someClass);
    Path built = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    BY_MODULE.put(
        module, Files.isDirectory(built) ? Archive.of(built).writeTo(jarFor(module)) : built);
  }

  private static void buildFixtures() throws IOException {
    Path classes = FOLDER.resolve("classes");
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("--module-source-path", "src/test/fixtures", "--module", FIXTURES));
    // Applications compile against the API alone.
    arguments.addAll(List.of("--module-path", path(API), "-d", classes.toString()));
    runTool("javac", arguments.toArray(String[]::new));
    for (String module : FIXTURES.split(",", -1)) {
      Archive archive = Archive.of(classes.resolve(module)).withServiceFiles();
      BY_MODULE.put(
          module, archive.without("broken/Providers$LeftOut.class").writeTo(jarFor(module)));
    }
  }

  private static Path jarFor(String module) {
    return FOLDER.resolve(module + ".jar");
  }
}
