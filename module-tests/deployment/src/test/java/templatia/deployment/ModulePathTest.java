package templatia.deployment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static templatia.deployment.Jars.API;
import static templatia.deployment.Jars.ENGINE;
import static templatia.deployment.Jars.LIBRARY;
import static templatia.deployment.Jars.NET;
import static templatia.deployment.Jars.TIME;
import static templatia.deployment.Outcomes.HOT;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModulePathTest {
  private static Outcomes complete;

  @TempDir Path folder;

  @BeforeAll
  static void run(@TempDir Path folder) throws Exception {
    complete =
        Outcomes.ofJava(
            folder, HOT, "-p", Jars.path("shop,paint", LIBRARY), "-m", "shop/shop.Main");
  }

  @Test
  void anExportedPackageAnOpenedOneAndALookupAllGrantAccess() {
    complete.assertLibraryWorks();
  }

  @Test
  void aClosedPackageGivesTheOpensLineAndTheLookupAlternative() {
    complete.assertSays(
        "closed",
        "InvalidTemplateException",
        "cannot reach shop.closed.Invoice",
        "\"opens shop.closed to templatia.api;\" to the module-info.java of shop",
        ".lookup(MethodHandles.lookup())");
  }

  @Test
  void aTemplateIsSerializedAlthoughTheEngineExportsNothing() {
    complete.assertSays("serialized", "Order[", "brush");
  }

  @Test
  void aLookupWithoutAccessIsNamedAsSuch() {
    complete.assertSays("weakLookup", "not even through the given Lookup", "opens shop.closed");
  }

  @Test
  void aMissingConverterJarIsNamedAndSpoilsNoOtherType() throws Exception {
    Outcomes outcomes = Outcomes.onModulePath(folder, API, ENGINE);

    outcomes.assertEngineWorks();
    outcomes.assertSays(
        "time", "InvalidTemplateException", "LocalDate", "Add templatia-converters-time.jar");
    outcomes.assertSays("net", "InetAddress", "Add templatia-converters-net.jar");
  }

  @Test
  void aMissingEngineIsNamed() throws Exception {
    Outcomes.onModulePath(folder, API, TIME, NET)
        .assertSays(
            "exported", "TemplateException", "templatia-engine.jar", "templatia:templatia-engine");
  }

  /** So Maven runs javac for a module that requires only the API. A JVM of its own has no other. */
  @Test
  void aModuleCompilesWithTheEngineOnTheClassPath() throws Exception {
    Path javac = Path.of(System.getProperty("java.home"), "bin", "javac");
    Path module =
        Files.writeString(
            folder.resolve("module-info.java"), "open module app { requires templatia.api; }");
    Path record =
        Files.writeString(
            folder.resolve("Db.java"),
            "package app; @templatia.api.Templated(\"{host}\") record Db(String host) {}");
    Process compiler =
        new ProcessBuilder(
                javac.toString(),
                "-p",
                Jars.path(API),
                "-cp",
                Jars.path(ENGINE),
                "-d",
                folder.resolve("out").toString(),
                module.toString(),
                record.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertEquals(0, compiler.waitFor(), output);
  }

  @Test
  void anEngineLeftOnTheClassPathIsToldWhereToGo() throws Exception {
    String modules = Jars.path("shop,paint", API);

    Outcomes.ofJava(folder, "-p", modules, "-cp", Jars.path(ENGINE), "-m", "shop/shop.Main")
        .assertSays(
            "exported", "TemplateException", "Move templatia-engine.jar to the module path");
  }
}
