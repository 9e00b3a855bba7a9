package templatia.acceptance.javac;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What javac makes of a type, by where its converter is. */
final class ConvertersTest extends OnEachJdk {
  private static final String COLOR = "record Color(String red, String green) {}";

  private static final String HEX =
      """
      public class Hex implements TypeConverter<Color> {
        public Hex() {}
        public Class<Color> type() { return Color.class; }
        public Color parse(String text) { return new Color(text.substring(0, 2), text.substring(2)); }
        public Shape shape() { return Shape.fixed(4); }
        public TypeConverter<Color> withFormat(FormatSpec spec) {
          if (!spec.format().equals("web")) throw new IllegalArgumentException("use web");
          return this;
        }
      }
      """;

  /** Only the first is valid, and only with {@link #HEX}; the last is wrong for another reason. */
  private static final String USES =
      """
      @Templated("{color:web}{name}") record Valid(lib.Lib.Color color, String name) {}
      @Templated("{color:print}") record WrongFormat(lib.Lib.Color color) {}
      @Templated("{color} {nmae}") record Misspelt(lib.Lib.Color color, String name) {}
      """;

  private static final String ONLY_MISSPELT = "3: Did you mean \"name\"?";

  private Build library() throws IOException {
    return build().holder("lib.Lib", COLOR + HEX).resource(Build.SERVICE_FILE, "lib.Lib$Hex # hex");
  }

  private static void assertCheckedAsARecord(Build build) throws IOException {
    build.assertErrors(
        "1: the format \"web\"", "1: touch", "2: the format \"print\"", ONLY_MISSPELT);
  }

  @Test
  void aRecordWithNoConverterInSightIsCheckedInFull() throws IOException {
    assertCheckedAsARecord(build().holder("lib.Lib", COLOR).app(USES).dependsOn(Build.TIME));
    assertCheckedAsARecord(
        build()
            .module(
                "open module app { requires templatia.api; requires templatia.converters.net; requires templatia.converters.time; }")
            .holder("lib.Lib", COLOR)
            .app(USES)
            .dependsOn(Build.TIME, Build.NET));
  }

  @Test
  void soIsOneFromAJar() throws IOException {
    Path library = build().holder("lib.Lib", COLOR).assertSilent();
    assertCheckedAsARecord(build().app(USES).dependsOn(library));
  }

  @Test
  void aConverterOnTheProcessorPathLendsItsShapeAndFormats() throws IOException {
    Path library = library().assertSilent();
    build()
        .app(USES)
        .dependsOn(library)
        .processorPath(library)
        .assertErrors("2: use web", ONLY_MISSPELT);
  }

  @Test
  void aConverterInTheSameBuildLeavesItsTypeToRunTime() throws IOException {
    build().holder("lib.Lib", COLOR + HEX).app(USES).assertErrors(ONLY_MISSPELT);
  }

  @Test
  void soDoesOneThatInheritsItsTypeArgument() throws IOException {
    String converters =
        "abstract class Base<T> implements TypeConverter<T> {} "
            + HEX.replace("implements TypeConverter", "extends Base");
    build().holder("lib.Lib", COLOR + converters).app(USES).assertErrors(ONLY_MISSPELT);
  }

  @Test
  void soDoesOneOnTheClassPath() throws IOException {
    build().app(USES).dependsOn(library().assertSilent()).assertErrors(ONLY_MISSPELT);
  }

  @Test
  void soDoesOneWhoseServiceFileIsBehindAnother() throws IOException {
    build().app(USES).dependsOn(Build.TIME, library().assertSilent()).assertErrors(ONLY_MISSPELT);
  }

  @Test
  void soDoesOneThatAnIncrementalBuildDoesNotCompileAgain() throws IOException {
    Build build = build().holder("lib.Lib", COLOR + HEX);
    build.dependsOn(build.assertSilent()).app(USES).assertErrors(ONLY_MISSPELT);
  }

  @Test
  void soDoesOneInAModuleThatNothingRequires() throws IOException {
    Path types =
        build()
            .module("module lib { requires templatia.api; exports lib; }")
            .holder("lib.Lib", COLOR)
            .assertSilent();
    Path converters =
        build()
            .module(
                "module hex { requires lib; requires templatia.api;"
                    + " provides templatia.api.TypeConverter with hex.Hex; }")
            .source("hex.Hex", "import lib.Lib.Color; " + HEX)
            .dependsOn(types)
            .assertSilent();
    build()
        .module("open module app { requires lib; requires templatia.api; }")
        .app(USES)
        .dependsOn(types, converters)
        .assertErrors(ONLY_MISSPELT);
  }

  @Test
  void soDoesAProviderMethod() throws IOException {
    build()
        .module(
            "open module app { requires templatia.api;"
                + " provides templatia.api.TypeConverter with lib.Lib; }")
        .holder("lib.Lib", COLOR + "static TypeConverter<Color> provider() { return null; }")
        .app(USES)
        .assertErrors(ONLY_MISSPELT);
  }

  @Test
  void soDoesAProviderThatDoesNotTellItsType() throws IOException {
    build()
        .module(
            "open module app { requires templatia.api;"
                + " provides templatia.api.TypeConverter with lib.Lib; }")
        .holder("lib.Lib", COLOR + "static TypeConverter<?> provider() { return null; }")
        .app(USES)
        .assertErrors(ONLY_MISSPELT);
  }

  @Test
  void anEnumIsLeftToRunTimeOnlyIfItHasAConverter() throws IOException {
    build()
        .app(
            """
            enum Level { LOW } enum Size { BIG } interface Short extends TypeConverter<Level> {}
            @Templated("{level:initial} {size:initial}") record Line(Level level, Size size) {}
            """)
        .assertErrors("2: Size cannot take the format \"initial\"");
  }

  @Test
  void aBuiltInTypeIsLeftToRunTimeOnlyForAProvider() throws IOException {
    String source =
        """
        @Templated("{n:roman}") record Page(int n) {}
        class Roman implements TypeConverter<Integer> {
          public Class<Integer> type() { return Integer.class; }
          public Integer parse(String text) { return text.length(); }
        }
        """;
    build().app(source).assertErrors("1: int cannot take the format \"roman\"");
    build().app(source).resource(Build.SERVICE_FILE, "app.App$Roman").assertSilent();
  }

  @Test
  void timeAndNetTypesAreLeftToRunTimeWithoutTheirJars() throws IOException {
    build()
        .app(
            """
            @Templated("{day:yyyyMMdd}{serial}") record File(LocalDate day, String serial) {}
            @Templated("{month:MMM}{day:EEE} {zone}") record Names(Month month, DayOfWeek day, ZoneId zone) {}
            @Templated("{ip} {net}{uri}") record Route(InetAddress ip, templatia.converters.net.Cidr net, URI uri) {}
            @Templated("{day:YYYY} {n:q}") record Wrong(LocalDate day, int n) {}
            """)
        .dependsOn(Build.NET)
        .assertErrors("4: int cannot take the format \"q\"");
  }

  @Test
  void aTypeThatNeedsAConverterMayGetOneAtRunTime() throws IOException {
    build()
        .app(
            """
            interface Money {} class Token { Token(String a, String b) {} }
            sealed interface Pay {} non-sealed interface Card extends Pay {}
            @Templated("{date:iso}{money:cents}{token} {pay}") record Bill(Date date, Money money, Token token, Pay pay) {}
            """)
        .assertSilent();
  }

  @Test
  void aLentConverterOfArraysIsNoFalseAlarm() throws IOException {
    Path library =
        build()
            .source(
                "lib.Bytes",
                """
                public class Bytes implements TypeConverter<byte[]> {
                  public Class<byte[]> type() { return byte[].class; }
                  public byte[] parse(String text) { return HexFormat.of().parseHex(text); }
                  public TypeConverter<byte[]> withFormat(FormatSpec spec) { return this; }
                }
                """)
            .resource(Build.SERVICE_FILE, "lib.Bytes")
            .assertSilent();
    String source = "@Templated(\"{key:hex}\") record Secret(byte[] key) {}";
    build().app(source).processorPath(library).assertSilent();
    build().app(source).assertErrors("1: the format \"hex\"");
  }

  @Test
  void aLentConverterThatCannotRunFailsNoBuild() throws IOException {
    String broken =
        HEX.replace("return Shape.fixed(4);", "throw new NoClassDefFoundError(\"dep\");");
    Path library =
        build()
            .holder("lib.Lib", COLOR + broken)
            .resource(Build.SERVICE_FILE, "lib.Lib$Hex\nlib.Missing")
            .assertSilent();
    build()
        .app("@Templated(\"{color}\") record Pen(lib.Lib.Color color) {}")
        .dependsOn(library)
        .processorPath(library)
        .assertMessages("NOTE", "1: left to run time: java.lang.NoClassDefFoundError: dep");
  }
}
