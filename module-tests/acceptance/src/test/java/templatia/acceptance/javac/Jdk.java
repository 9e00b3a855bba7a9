package templatia.acceptance.javac;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A JDK whose compiler the tests use. */
@SuppressWarnings("ImmutableEnumChecker") // Each keeps its compiler running for all the tests.
public enum Jdk {
  RUNNING,
  /** The newest one of another version, from 17 on, that is installed. */
  OTHER;

  /** One of javac's diagnostics. */
  record Message(String kind, int line, String text) {}

  private ObjectOutputStream requests;
  private ObjectInputStream replies;

  synchronized List<Message> compile(List<String> options, List<String> files) throws IOException {
    if (requests == null) {
      Path home = this == RUNNING ? Path.of(System.getProperty("java.home")) : otherHome();
      assumeTrue(home != null, "No second JDK was found. Name one in TEMPLATIA_OTHER_JDK.");
      start(home);
    }
    requests.writeObject(options.toArray(new String[0]));
    requests.writeObject(files.toArray(new String[0]));
    requests.flush();
    List<Message> messages = new ArrayList<>();
    try {
      for (String[] reply : (String[][]) replies.readObject()) {
        // javac indents the lines after the first by two spaces.
        String text = reply[2].replace("\n  ", "\n");
        messages.add(new Message(reply[0], Integer.parseInt(reply[1]), text));
      }
    } catch (ClassNotFoundException impossible) {
      throw new IOException(impossible);
    }
    return messages;
  }

  private void start(Path home) throws IOException {
    // A class path of this one class, so that the other tests' providers are not in sight.
    Path classPath = Build.locationOf(Jdk.class).resolveSibling("compiler-server");
    String file = CompilerServer.class.getName().replace('.', '/') + ".class";
    Files.createDirectories(classPath.resolve(file).getParent());
    try (InputStream in = Jdk.class.getClassLoader().getResourceAsStream(file)) {
      Files.write(classPath.resolve(file), in.readAllBytes());
    }
    Process server =
        new ProcessBuilder(
                home.resolve("bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:+DisplayVMOutputToStderr",
                "-cp",
                classPath.toString(),
                CompilerServer.class.getName())
            .redirectError(classPath.resolve(name() + ".log").toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
    replies = new ObjectInputStream(server.getInputStream());
    requests = new ObjectOutputStream(server.getOutputStream());
  }

  /** Returns the folder of the other JDK, or null if there is none. */
  public static Path otherHome() throws IOException {
    String chosen = System.getenv("TEMPLATIA_OTHER_JDK");
    if (chosen != null) {
      return Path.of(chosen);
    }
    TreeMap<Integer, Path> byVersion = new TreeMap<>();
    for (Path home : installed()) {
      byVersion.put(versionOf(home), home);
    }
    byVersion.remove(Runtime.version().feature());
    return byVersion.ceilingKey(17) == null ? null : byVersion.lastEntry().getValue();
  }

  private static List<Path> installed() throws IOException {
    List<Path> homes = new ArrayList<>();
    for (Map.Entry<String, String> variable : System.getenv().entrySet()) {
      if (variable.getKey().startsWith("JAVA_HOME")) {
        homes.add(Path.of(variable.getValue()));
      }
    }
    String user = System.getProperty("user.home");
    for (String folder :
        List.of(
            "/usr/lib/jvm",
            "/Library/Java/JavaVirtualMachines",
            "C:/Program Files/Java",
            "C:/Program Files/Eclipse Adoptium",
            user + "/.sdkman/candidates/java",
            user + "/.jdks")) {
      if (Files.isDirectory(Path.of(folder))) {
        try (Stream<Path> entries = Files.list(Path.of(folder))) {
          entries.forEach(entry -> homes.addAll(List.of(entry, entry.resolve("Contents/Home"))));
        }
      }
    }
    return homes;
  }

  /** Returns 0 for a folder that is no JDK. */
  private static int versionOf(Path home) {
    boolean hasCompiler =
        Files.exists(home.resolve("bin/javac")) || Files.exists(home.resolve("bin/javac.exe"));
    if (!hasCompiler || !Files.exists(home.resolve("release"))) {
      return 0;
    }
    Properties release = new Properties();
    try (InputStream in = Files.newInputStream(home.resolve("release"))) {
      release.load(in);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    String version = release.getProperty("JAVA_VERSION", "0");
    return Integer.parseInt(version.replaceFirst("\\D*(\\d+).*", "$1"));
  }
}
