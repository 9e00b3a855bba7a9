package templatia.deployment;

import static templatia.deployment.Jars.API;
import static templatia.deployment.Jars.ENGINE;
import static templatia.deployment.Jars.LIBRARY;
import static templatia.deployment.Jars.NET;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassPathTest {
  @TempDir Path folder;

  @Test
  void everyPackageIsWithinReach() throws Exception {
    Outcomes outcomes = Outcomes.onClassPath(folder, LIBRARY);

    outcomes.assertLibraryWorks();
    outcomes.assertIs("closed", "Invoice[number=42]");
  }

  @Test
  void aMissingTimeJarIsNamed() throws Exception {
    Outcomes outcomes = Outcomes.onClassPath(folder, API, ENGINE, NET);

    outcomes.assertEngineWorks();
    outcomes.assertSays("time", "Add templatia-converters-time.jar");
  }

  @Test
  void aMissingEngineIsNamed() throws Exception {
    Outcomes.onClassPath(folder, API).assertSays("exported", "templatia-engine.jar");
  }

  @Test
  void aFatJarWithMergedServiceFilesWorks() throws Exception {
    Outcomes outcomes = Outcomes.ofJava(folder, "-jar", fatJar(true));

    outcomes.assertLibraryWorks();
    outcomes.assertThirdPartyWorks();
  }

  @Test
  void aFatJarThatLostAServiceFileIsToldToMergeThem() throws Exception {
    Outcomes outcomes = Outcomes.ofJava(folder, "-jar", fatJar(false));

    outcomes.assertEngineWorks();
    outcomes.assertSays("net", "a fat jar must merge META-INF/services");
  }

  private String fatJar(boolean mergesServices) throws IOException {
    Archive all = new Archive();
    for (Path jar : Jars.of("shop,paint", LIBRARY, "paint.text")) {
      all.add(Archive.of(jar), mergesServices);
    }
    return all.withMainClass("shop.Main").writeTo(folder.resolve("fat.jar")).toString();
  }
}
