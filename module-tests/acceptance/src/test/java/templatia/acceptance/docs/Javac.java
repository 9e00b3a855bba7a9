package templatia.acceptance.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Compiles examples against the four modules, and fails the test on an error. */
final class Javac {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*(?:exports|opens)\\s+([\\w.]+)");
  private static final Pattern PROVIDER = Pattern.compile("\\swith\\s+([\\w.]+)\\.(\\w+);");

  private Javac() {}

  static void compileClass(String name, String source, Path folder) throws IOException {
    compile(Map.of(name, source), "--class-path", folder);
  }

  /** Compiles a module declaration, with a stand-in for each package and converter it names. */
  static void compileModule(String declaration, Path folder) throws IOException {
    Map<String, String> sources = new TreeMap<>(Map.of("module-info", declaration));
    for (Matcher named = PACKAGE.matcher(declaration); named.find(); ) {
      sources.put(named.group(1) + ".Member", "package " + named.group(1) + "; class Member {}");
    }
    for (Matcher named = PROVIDER.matcher(declaration); named.find(); ) {
      sources.put(
          named.group(1) + "." + named.group(2),
          """
          package %s;
          public class %s implements templatia.api.TypeConverter<String> {
            public Class<String> type() { return String.class; }
            public String parse(String text) { return text; }
          }
          """
              .formatted(named.group(1), named.group(2)));
    }
    compile(sources, "--module-path", folder);
  }

  private static void compile(Map<String, String> sources, String pathOption, Path folder)
      throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of(pathOption, library(), "-d", folder.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve(source.getKey().replace('.', '/') + ".java");
      Files.createDirectories(file.getParent());
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, report, report, arguments.toArray(String[]::new));
    assertEquals(0, status, report.toString(UTF_8));
  }

  /** The library's jars or class folders, picked from the test's own class path. */
  private static String library() {
    List<String> entries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.matches(".*templatia[.-](api|engine|converters).*")) {
        entries.add(entry);
      }
    }
    return String.join(File.pathSeparator, entries);
  }
}
