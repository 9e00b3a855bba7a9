package templatia.deployment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;

/** What a fixture found when it ran in a JVM of its own. */
final class Outcomes {
  /** Makes a fixture use each template so often that the engine takes its fast path. */
  static final String HOT = "-Duses=100000";

  private final Properties found = new Properties();

  private Outcomes() {}

  /** Runs the JVM that runs the tests, in the given folder. */
  static Outcomes ofJava(Path folder, String... arguments) throws Exception {
    return ofImage(Path.of(System.getProperty("java.home")), folder, arguments);
  }

  /** Runs the application {@code shop} with these modules on the module path. */
  static Outcomes onModulePath(Path folder, String... modules) throws Exception {
    return ofJava(
        folder, "-p", Jars.path("shop,paint", String.join(",", modules)), "-m", "shop/shop.Main");
  }

  /** Runs the application {@code shop} with these modules on the class path. */
  static Outcomes onClassPath(Path folder, String... modules) throws Exception {
    return ofJava(folder, "-cp", Jars.path("shop,paint", String.join(",", modules)), "shop.Main");
  }

  /** Runs the JVM of a run-time image, with the locale, zone and charset of the tests. */
  static Outcomes ofImage(Path image, Path folder, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(image.resolve("bin/java").toString()));
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx64m"));
    for (String name : List.of("user.language", "user.country", "user.timezone", "file.encoding")) {
      if (System.getProperty(name) != null) {
        command.add("-D" + name + "=" + System.getProperty(name));
      }
    }
    command.addAll(List.of(arguments));
    Path out = folder.resolve("out.txt");
    Path errors = folder.resolve("errors.txt");
    Process jvm =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertTrue(jvm.waitFor(5, TimeUnit.MINUTES), () -> "This never ended: " + command);
    } finally {
      jvm.destroyForcibly();
    }
    String printed = Files.readString(errors, ISO_8859_1) + Files.readString(out, ISO_8859_1);
    assertEquals(0, jvm.exitValue(), printed);
    return read(out);
  }

  private static Outcomes read(Path file) throws IOException {
    Outcomes outcomes = new Outcomes();
    try (InputStream in = Files.newInputStream(file)) {
      outcomes.found.load(in);
    }
    return outcomes;
  }

  String get(String name) {
    return found.getProperty(name, "nothing was printed for " + name);
  }

  void assertIs(String name, String expected) {
    assertEquals(expected, get(name), name);
  }

  void assertSays(String name, String... parts) {
    for (String part : parts) {
      assertTrue(get(name).contains(part), () -> name + " lacks \"" + part + "\": " + get(name));
    }
  }

  /** Checks the templates of {@code shop} that need only the engine. */
  void assertEngineWorks() {
    assertIs("exported", "Endpoint[host=db1, port=5432]");
    assertIs("opened", "Order[count=3, item=brush]");
    assertIs("fields", "12 of brush");
    assertIs("lookup", "Invoice[number=42]");
    assertIs("file", "[Endpoint[host=a, port=1], Endpoint[host=b, port=2]]");
  }

  /** Checks the templates of {@code shop} that need only the library's four jars. */
  void assertLibraryWorks() {
    assertEngineWorks();
    assertIs("time", "Delivery[day=2031-03-09]");
    assertIs("net", "Visit[ip=/192.0.2.7]");
  }

  /** Checks the templates of {@code shop} that need {@code paint.text}. */
  void assertThirdPartyWorks() {
    assertIs("touching", "Tin[color=Color[rgb=255], litres=25]");
    assertIs("newType", "Release[version=17.0.2]");
  }
}
