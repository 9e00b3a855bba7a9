package templatia.deployment;

import static templatia.deployment.Jars.LIBRARY;
import static templatia.deployment.Jars.TIME;
import static templatia.deployment.Outcomes.HOT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plug-in finds its converters, and its class loader can be collected once it has run. */
class PluginLayerTest {
  private static final String PLUGIN = "plugin,paint,paint.text";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"-Duses=1", HOT})
  void withTheLibraryInTheServer(String uses) throws Exception {
    assertRunsAndGoes(serve(uses, "server," + LIBRARY, "oneLoader", Jars.path(PLUGIN)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Duses=1", HOT})
  void withTheLibraryInsideThePlugin(String uses) throws Exception {
    assertRunsAndGoes(serve(uses, "server", "oneLoader", Jars.path(PLUGIN, LIBRARY)));
  }

  @Test
  void withALoaderForEachModule() throws Exception {
    assertRunsAndGoes(serve("-Duses=1", "server", "manyLoaders", Jars.path(PLUGIN, LIBRARY)));
  }

  @Test
  void withTheLibraryInALayerBelow() throws Exception {
    assertRunsAndGoes(
        serve("-Duses=1", "server", "oneLoader", Jars.path(PLUGIN), Jars.path(LIBRARY)));
  }

  @Test
  void withTheLibraryInsideAndATypeFromALayerBelow() throws Exception {
    String inside = Jars.path("plugin,paint.text", LIBRARY);

    assertRunsAndGoes(serve(HOT, "server", "oneLoader", inside, Jars.path("paint")));
  }

  @Test
  void withACopyOfTheLibraryInBoth() throws Exception {
    assertRunsAndGoes(
        serve("-Duses=1", "server," + LIBRARY, "oneLoader", Jars.path(PLUGIN, LIBRARY)));
  }

  @Test
  void withACopyOfAConverterJarInBoth() throws Exception {
    assertRunsAndGoes(serve("-Duses=1", "server," + LIBRARY, "oneLoader", Jars.path(PLUGIN, TIME)));
  }

  @Test
  void asAWebApplicationWithItsOwnJars() throws Exception {
    assertRunsAndGoes(serve("-Duses=1", "server", "classPath", Jars.path(PLUGIN, LIBRARY)));
  }

  private Outcomes serve(String uses, String serverModules, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(uses, "-p", Jars.path(serverModules)));
    command.addAll(List.of("--add-modules", serverModules, "-m", "server/server.Main"));
    command.addAll(List.of(arguments));
    return Outcomes.ofJava(folder, command.toArray(String[]::new));
  }

  private static void assertRunsAndGoes(Outcomes outcomes) {
    outcomes.assertIs("result", "[MATT 255 MARCH, MATT 255 MARCH, MATT 255 MARCH]");
    outcomes.assertIs("collected", "true");
  }
}
