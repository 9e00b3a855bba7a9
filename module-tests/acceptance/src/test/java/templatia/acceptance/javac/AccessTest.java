package templatia.acceptance.javac;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The warning about a type that its module keeps from the engine. */
final class AccessTest extends OnEachJdk {
  private static final String RECORD = "@Templated(\"{n}\") record Count(int n) {}";
  private static final String WARNING =
      "1: add \"opens app to templatia.api;\" to the module-info.java of shop";

  private Build module(String directives) throws IOException {
    return build().module("module shop { requires transitive templatia.api; " + directives + " }");
  }

  @Test
  void aClosedPackageGetsTheLineToAdd() throws IOException {
    module("").app(RECORD).assertMessages("WARNING", WARNING);
  }

  @Test
  void anExportedOrOpenedPackageGetsNone() throws IOException {
    module("exports app;").app(RECORD).assertSilent();
    module("opens app;").app(RECORD).assertSilent();
    module("opens app to templatia.api;").app(RECORD).assertSilent();
    build().module("open module shop { requires templatia.api; }").app(RECORD).assertSilent();
  }

  @Test
  void accessThatIsGivenToOthersDoesNotCount() throws IOException {
    module("exports app to templatia.api; opens app to java.sql;")
        .app(RECORD)
        .assertMessages("WARNING", WARNING);
  }

  @Test
  void exportingReachesOnlyWhatIsPublic() throws IOException {
    module("exports app;").source("app.Count", RECORD).assertMessages("WARNING", WARNING);
    String plain = "@Templated(\"{n}\") class Count { public Count() {} public int n; }";
    module("exports app;").app(plain).assertSilent();
    module("exports app;")
        .app(plain.replace("public int", "private int"))
        .assertMessages("WARNING", WARNING);
  }

  @Test
  void aNestedTypeMustBeReachableToo() throws IOException {
    module("opens app;")
        .holder("app.inner.Parts", "record Point(int x, int y) {}")
        .app("@Templated(\"{p.x},{p.y}\") record Place(app.inner.Parts.Point p) {}")
        .assertMessages("WARNING", "1: opens app.inner to templatia.api;");
  }

  @Test
  void anEnumNeedsNoAccess() throws IOException {
    module("").app("enum Sign { @Templated(\"+\") PLUS }").assertSilent();
  }

  @Test
  void theWarningCanBeSuppressed() throws IOException {
    module("").app("@SuppressWarnings(\"templatia\") " + RECORD).assertSilent();
  }
}
