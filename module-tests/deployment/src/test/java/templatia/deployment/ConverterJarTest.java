package templatia.deployment;

import static templatia.deployment.Jars.LIBRARY;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConverterJarTest {
  @TempDir Path folder;

  @Test
  void withoutTheJarTheTypeIsUnknownAndThePlaceholdersMayNotTouch() throws Exception {
    Outcomes outcomes = Outcomes.onModulePath(folder, LIBRARY);

    outcomes.assertSays("newType", "InvalidTemplateException", "no converter for Version");
    outcomes.assertSays("touching", "InvalidTemplateException", "color", "litres", "touch");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theJarBringsATypeAndLetsPlaceholdersTouch(boolean asModules) throws Exception {
    run(asModules, LIBRARY, "paint.text").assertThirdPartyWorks();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void brokenProvidersSpoilNothingElse(boolean asModules) throws Exception {
    Outcomes outcomes = run(asModules, "broken", LIBRARY);

    outcomes.assertLibraryWorks();
    outcomes.assertSays(
        "newType", "failed to load", "FailsWhenMade", "no licence file", "HasNoType", "LeftOut");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTieNamesBothAndSpoilsNothingElse(boolean asModules) throws Exception {
    Outcomes outcomes = run(asModules, LIBRARY, "paint.text", "paint.rival");

    outcomes.assertLibraryWorks();
    outcomes.assertIs("newType", "Release[version=17.0.2]");
    outcomes.assertSays(
        "touching",
        "InvalidTemplateException",
        "paint.rival.DecimalColor and paint.text.HexColor",
        "priority()");
  }

  @Test
  void aLayersConvertersServeOnlyTheBuilderThatNamesIt() throws Exception {
    String modules = Jars.path("shop,paint", LIBRARY);

    Outcomes outcomes =
        Outcomes.ofJava(folder, "-p", modules, "-m", "shop/shop.Main", Jars.path("paint.text"));

    outcomes.assertIs("layer", "Tin[color=Color[rgb=255], litres=25]");
    outcomes.assertSays("afterLayer", "InvalidTemplateException");
  }

  private Outcomes run(boolean asModules, String... modules) throws Exception {
    return asModules
        ? Outcomes.onModulePath(folder, modules)
        : Outcomes.onClassPath(folder, modules);
  }
}
