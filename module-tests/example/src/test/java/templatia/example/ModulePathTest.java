package templatia.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import templatia.api.Template;
import templatia.api.TypeConverter;

/** The app as a named module in a JVM of its own. */
class ModulePathTest {
  @TempDir Path folder;

  @Test
  void requiresOnlyTheApi() {
    ModuleDescriptor app =
        ModuleFinder.of(home(Main.class)).find("templatia.example").orElseThrow().descriptor();
    assertEquals(
        Set.of("java.base", "templatia.api"),
        app.requires().stream().map(ModuleDescriptor.Requires::name).collect(toSet()));
  }

  @Test
  void showsTheTour() throws Exception {
    Run run = launch();
    assertEquals(0, run.exitCode(), run.err());
    for (String part :
        List.of(
            "-> DbUrl[host=db1, port=6000, database=shop]",
            "-> postgresql://db1/shop",
            "Read 3 hits of 5207 bytes in all.",
            "\"60x0\" is not a valid int for {port}",
            "Cannot render {host}")) {
      assertTrue(run.out().contains(part), run.out());
    }
  }

  @Test
  void writesUtf8AndFailsOnABadLine() throws Exception {
    Path file = Files.writeString(folder.resolve("days.txt"), "名 2026-03-01\n名 soon\n");
    Run run = launch("{name} {day|as:LocalDate}", file.toString());
    assertEquals(1, run.exitCode());
    assertEquals("{\"name\":\"名\",\"day\":\"2026-03-01\"}\n", run.out());
    assertTrue(run.err().contains("| 名 soon"), run.err());
  }

  private Run launch(String... arguments) throws IOException, InterruptedException {
    String modulePath =
        Stream.concat(
                Stream.of(Main.class, Template.class, Template.ofMap("{a}").getClass()),
                ServiceLoader.load(TypeConverter.class).stream().map(ServiceLoader.Provider::type))
            .map(type -> home(type).toString())
            .distinct()
            .collect(joining(File.pathSeparator));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Dfile.encoding=US-ASCII");
    command.addAll(List.of("-p", modulePath, "-m", "templatia.example/templatia.example.Main"));
    command.addAll(List.of(arguments));
    Path err = folder.resolve("err");
    Process process = new ProcessBuilder(command).redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  private static Path home(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
