package templatia.acceptance.javac;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import templatia.acceptance.javac.Jdk.Message;
import templatia.api.Template;
import templatia.converters.net.Cidr;

/** One run of javac, with all its warnings on and the engine on the processor path. */
final class Build {
  static final Path API = locationOf(Template.class);
  static final Path ENGINE = locationOf("templatia.engine.TemplateEngine");
  static final Path TIME = locationOf("templatia.converters.time.Providers");
  static final Path NET = locationOf(Cidr.class);
  static final String SERVICE_FILE = "META-INF/services/templatia.api.TypeConverter";

  private static final String IMPORTS =
      "import templatia.api.*; import java.util.*; import java.time.*; import java.net.*; ";

  final Path output;

  private final Jdk jdk;
  private final Path folder;
  private final List<String> files = new ArrayList<>();
  private final List<String> options = new ArrayList<>(List.of("-Xlint:all", "--release", "17"));
  private final List<Path> dependencies = new ArrayList<>(List.of(API));
  private final List<Path> processorPath = new ArrayList<>(List.of(API, ENGINE));
  private boolean isModule;

  Build(Jdk jdk, Path parent) throws IOException {
    this.jdk = jdk;
    this.folder = Files.createTempDirectory(parent, "build");
    this.output = Files.createDirectory(folder.resolve("classes"));
  }

  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Path locationOf(String className) {
    try {
      return locationOf(Class.forName(className));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Adds the class {@code app.App} with these members, whose lines keep their numbers. */
  Build app(String members) throws IOException {
    return holder("app.App", members);
  }

  Build holder(String className, String members) throws IOException {
    String simpleName = className.substring(className.lastIndexOf('.') + 1);
    return source(className, "public interface " + simpleName + " { " + members + "}");
  }

  Build source(String className, String declaration) throws IOException {
    String inPackage = "package " + className.substring(0, className.lastIndexOf('.')) + "; ";
    return file(className.replace('.', '/') + ".java", inPackage + IMPORTS + declaration);
  }

  /** Makes this a named module, whose dependencies are on the module path. */
  Build module(String declaration) throws IOException {
    isModule = true;
    return file("module-info.java", declaration);
  }

  private Build file(String path, String text) throws IOException {
    files.add(write(folder.resolve("src").resolve(path), text).toString());
    return this;
  }

  /** Puts a file in the output before javac runs, as Maven does. */
  Build resource(String path, String text) throws IOException {
    write(output.resolve(path), text);
    return this;
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  Build dependsOn(Path... more) {
    dependencies.addAll(List.of(more));
    return this;
  }

  Build processorPath(Path... more) {
    // Once every annotation is claimed, javac looks for no further processor.
    processorPath.addAll(0, List.of(more));
    return this;
  }

  Build options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  List<Message> compile() throws IOException {
    List<String> all = new ArrayList<>(options);
    all.addAll(List.of("-d", output.toString(), "-processorpath", join(processorPath)));
    all.addAll(List.of(isModule ? "--module-path" : "--class-path", join(dependencies)));
    List<Message> messages = jdk.compile(all, files);
    files.clear();
    return messages;
  }

  private static String join(List<Path> path) {
    return path.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  /** Asserts that javac has nothing to say, and returns the folder of the classes. */
  Path assertSilent() throws IOException {
    assertEquals(List.of(), compile());
    return output;
  }

  /** Asserts that javac says just this. Each is a line's number, a colon and part of a message. */
  void assertErrors(String... expected) throws IOException {
    assertMessages("ERROR", expected);
  }

  void assertMessages(String kind, String... expected) throws IOException {
    List<Message> messages = compile();
    assertEquals(expected.length, messages.size(), messages::toString);
    for (int i = 0; i < expected.length; i++) {
      String[] lineAndText = expected[i].split(": ", 2);
      Message message = messages.get(i);
      assertEquals(kind, message.kind(), message::toString);
      assertEquals(Integer.parseInt(lineAndText[0]), message.line(), message::toString);
      assertTrue(message.text().contains(lineAndText[1]), message::toString);
    }
  }
}
