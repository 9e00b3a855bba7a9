package templatia.deployment;

import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static templatia.deployment.Jars.API;
import static templatia.deployment.Jars.ENGINE;
import static templatia.deployment.Jars.LIBRARY;
import static templatia.deployment.Jars.NET;
import static templatia.deployment.Jars.TIME;
import static templatia.deployment.Outcomes.HOT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JlinkTest {
  @TempDir Path folder;

  @Test
  void anImageNeedsNoJdkModuleButJavaBase() throws Exception {
    Outcomes outcomes =
        Outcomes.ofImage(link("shop", LIBRARY), folder, HOT, "-m", "shop/shop.Main");

    outcomes.assertLibraryWorks();
    outcomes.assertIs(
        "modules", "[java.base, paint, shop, " + String.join(", ", API, NET, TIME, ENGINE) + "]");
  }

  @Test
  void anImageWithoutTheProvidersIsToldToAddThem() throws Exception {
    Outcomes.ofImage(link("shop"), folder, "-m", "shop/shop.Main")
        .assertSays("exported", "--add-modules templatia.engine");
  }

  private Path link(String... modules) {
    assumeTrue(ToolProvider.findFirst("jlink").isPresent(), "This JDK has no jlink.");
    assumeTrue(
        Files.isDirectory(Path.of(System.getProperty("java.home"), "jmods"))
            || Jars.runTool("jlink", "--help").contains("run-time image enabled"),
        "This JDK has no jmods, and cannot link from its own image.");
    Path image = folder.resolve("image");
    Jars.runTool(
        "jlink",
        "--module-path=" + Jars.path("shop,paint", LIBRARY),
        "--add-modules=" + String.join(",", modules),
        "--output=" + image);
    return image;
  }
}
