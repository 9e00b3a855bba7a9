package templatia.deployment;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a named module with the manual's Gradle snippets, from the jars of this build. */
@Tag("gradle")
class GradleTest {
  private static final String VERSION = System.getProperty("templatia.version");

  private static final String APPLICATION =
      """
      plugins { application }
      application {
          mainModule = "shop"
          mainClass = "shop.Main"
      }
      """;

  private static final String DESCRIPTOR =
      """
      module shop {
        requires templatia.api;
        opens shop to templatia.api;
      }
      """;

  private static final String MAIN =
      """
      package shop;

      import java.time.LocalDate;
      import templatia.api.Template;
      import templatia.api.Templated;

      public class Main {
        @Templated("PATTERN")
        record Delivery(int count, LocalDate day) {}

        record Endpoint(String host, int port) {}

        public static void main(String[] arguments) {
          Template<Delivery> deliveries = Template.of(Delivery.class);
          System.out.println(deliveries.parse("3 on 09.03.2031") + " in " + Main.class.getModule());
          System.out.println("The engine is in " + deliveries.getClass().getModule());
        }

        static Template<Endpoint> neverCalled() {
          return Template.of(Endpoint.class, "{host}:{prot}");
        }
      }
      """;

  @TempDir Path folder;

  /** One build has all the projects, since Gradle takes long to start. */
  @Test
  void theSnippetsRunAGoodModuleAndFailBadOnes() throws Exception {
    Gradle gradle = Gradle.orSkip(folder);
    Path repository = installLibrary();
    write("settings.gradle.kts", "include(\"good\", \"badName\", \"badDate\")");
    writeProject("good", "{count} on {day:dd.MM.yyyy}");
    writeProject("badName", "{cuont} on {day:dd.MM.yyyy}");
    writeProject("badDate", "{count} on {day:dd.MM.YYYY}");

    String output = gradle.run("-Dmaven.repo.local=" + repository, "--continue", "run");

    for (String expected :
        List.of(
            "Delivery[count=3, day=2031-03-09] in module shop",
            "The engine is in module templatia.engine",
            "This call will throw InvalidTemplateException: Endpoint has no component \"prot\".",
            ":badName:compileJava FAILED",
            "Delivery has no component \"cuont\". Did you mean \"count\"?",
            ":badDate:compileJava FAILED",
            "{day:dd.MM.YYYY}")) {
      assertTrue(output.contains(expected), () -> "Missing: " + expected + "\n" + output);
    }
    assertFalse(output.contains(":good:run FAILED"), output);
  }

  private void writeProject(String name, String pattern) throws IOException {
    StringBuilder script = new StringBuilder(APPLICATION);
    for (String page : List.of("setup.md", "javac.md")) {
      Manual.blocks(page, "kotlin").forEach(script::append);
    }
    write(name + "/build.gradle.kts", script.toString());
    write(name + "/src/main/java/module-info.java", DESCRIPTOR);
    write(name + "/src/main/java/shop/Main.java", MAIN.replace("PATTERN", pattern));
  }

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  /** Lays out the jars and their poms as {@code mvn install} does. */
  private Path installLibrary() throws IOException {
    Path repository = folder.resolve("repository");
    install(Manual.PROJECT.resolve("pom.xml"), repository, "templatia-parent", ".pom");
    for (String module : List.of(Jars.API, Jars.ENGINE, Jars.TIME, Jars.NET)) {
      String artifact = module.replace('.', '-');
      install(Manual.PROJECT.resolve(module).resolve("pom.xml"), repository, artifact, ".pom");
      install(Jars.of(module).get(0), repository, artifact, ".jar");
    }
    return repository;
  }

  private static void install(Path file, Path repository, String artifact, String extension)
      throws IOException {
    Path target = repository.resolve(Path.of("templatia", artifact, VERSION));
    Files.createDirectories(target);
    Files.copy(file, target.resolve(artifact + "-" + VERSION + extension));
  }
}
