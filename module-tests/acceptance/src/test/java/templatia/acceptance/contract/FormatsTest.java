package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static templatia.acceptance.contract.Checks.badValue;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.invalid;
import static templatia.acceptance.contract.Checks.mismatch;
import static templatia.acceptance.contract.Checks.refused;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.MonthDay;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;

/** The text of single values: their types, formats and modifiers. */
class FormatsTest {
  record Text(String s) {}

  record Count(int n) {}

  record Pair(String a, String b) {}

  private static Template<Map<String, ?>> template(String type, String settings) {
    return Template.ofMap("{v" + (settings == null ? "" : settings) + "|as:" + type + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          char              ;                          ; é                    ; é
          boolean           ; :yes/no                  ; no                   ; false
          byte              ;                          ; -128                 ; -128
          long              ; :,                       ; 9,000,000,000        ; 9000000000
          int               ; :#06x                    ; 0x001f               ; 31
          int               ; :#x                      ; -0x1f                ; -31
          int               ; :X                       ; FF                   ; 255
          int               ; :#o                      ; 0o17                 ; 15
          int               ; :08b                     ; 00000101             ; 5
          int               ; :+                       ; +5                   ; 5
          int               ; :5                       ; '   42'              ; 42
          int               ; :*^6                     ; **42**               ; 42
          double            ; :.1e                     ; 1.5e+03              ; 1500.0
          double            ; :.1%                     ; 12.5%                ; 0.125
          double            ; :.2f                     ; NaN                  ; NaN
          float             ;                          ; -Infinity            ; -Infinity
          BigInteger        ;                          ; 18446744073709551616 ; 18446744073709551616
          BigDecimal        ;                          ; 1.50                 ; 1.50
          BigDecimal        ; :,.2f|locale:de-DE       ; 2.450,75             ; 2450.75
          String            ; :<6                      ; '😀b    '             ; 😀b
          Locale            ;                          ; de-CH                ; de_CH
          Currency          ;                          ; EUR                  ; EUR
          Charset           ;                          ; UTF-8                ; UTF-8
          Path              ;                          ; notes.txt            ; notes.txt
          Instant           ;                          ; 2031-03-09T10:00:00Z ; 2031-03-09T10:00:00Z
          Instant           ; :epoch                   ; 86400                ; 1970-01-02T00:00:00Z
          Instant           ; :epochMillis             ; 1500                 ; 1970-01-01T00:00:01.500Z
          Instant           ; :rfc1123                 ; Sun, 09 Mar 2031 10:00:00 GMT ; 2031-03-09T10:00:00Z
          Instant           ; :yyyyMMddHH|zone:+02:00  ; 2031030912           ; 2031-03-09T10:00:00Z
          LocalDate         ; :d MMMM yyyy             ; 9 March 2031         ; 2031-03-09
          LocalDate         ; :d. MMMM yyyy|locale:de  ; 9. März 2031         ; 2031-03-09
          LocalDate         ; :MMM d|year:2031         ; Mar 9                ; 2031-03-09
          LocalTime         ; :h:mm a                  ; 1:05 PM              ; 13:05
          LocalDateTime     ;                          ; 2031-03-09T10:00:01.123456789 ; 2031-03-09T10:00:01.123456789
          OffsetTime        ;                          ; 10:00:01+02:00       ; 10:00:01+02:00
          ZonedDateTime     ;                          ; 2031-03-09T10:00:01+01:00[Europe/Paris] ; 2031-03-09T10:00:01+01:00[Europe/Paris]
          Year              ;                          ; 2031                 ; 2031
          YearMonth         ;                          ; 2031-03              ; 2031-03
          MonthDay          ;                          ; --02-29              ; --02-29
          Month             ; :MMM                     ; Mar                  ; MARCH
          DayOfWeek         ;                          ; MONDAY               ; MONDAY
          Duration          ; :short                   ; 1h30m                ; PT1H30M
          Period            ;                          ; P1Y2M                ; P1Y2M
          ZoneId            ;                          ; Europe/Paris         ; Europe/Paris
          ZoneOffset        ;                          ; -03:30               ; -03:30
          Inet4Address      ;                          ; 192.0.2.1            ; /192.0.2.1
          Inet6Address      ;                          ; 2001:db8::1          ; /2001:db8:0:0:0:0:0:1
          InetSocketAddress ;                          ; [::1]:80             ; /[0:0:0:0:0:0:0:1]:80
          InetSocketAddress ;                          ; db.example:80        ; db.example/<unresolved>:80
          URI               ;                          ; urn:a:b?c=%20        ; urn:a:b?c=%20
          Cidr              ;                          ; 192.0.2.0/24         ; 192.0.2.0/24
          MacAddress        ;                          ; 00:00:5e:00:53:01    ; 00:00:5e:00:53:01
          """)
  void readsAndWrites(String type, String settings, String text, String value) {
    Template<Map<String, ?>> template = template(type, settings);
    Map<String, ?> parsed = template.parse(text);
    assertEquals(value, parsed.get("v").toString());
    assertEquals(text, template.render(parsed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          boolean     ;        ; maybe
          boolean     ;        ; TRUE
          char        ;        ; ab
          int         ;        ; ' 1'
          int         ;        ; 1.0
          int         ;        ; 2147483648
          int         ;        ; ٣
          int         ; :05    ; 42
          int         ; :5     ; 42
          byte        ;        ; 128
          double      ;        ; 1d
          double      ;        ; 1e999
          double      ; :,.2f  ; 12,34.00
          String      ; :<5    ; ab
          UUID        ;        ; 1-2-3-4-5
          Currency    ;        ; eur
          LocalDate   ;        ; 2031-02-30
          LocalDate   ; :EEE yyyy-MM-dd ; Mon 2031-03-09
          InetAddress ;        ; 1.2.3
          InetAddress ;        ; 010.0.0.1
          """)
  void readsStrictly(String type, String settings, String text) {
    assertEquals(type, badValue(template(type, settings), text, "v", text).typeName());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          int           ; :q           ; format
          int           ; :.2          ; precision
          double        ; :x           ; whole numbers
          String        ; :.3          ; format
          boolean       ; :yes         ; yes/no
          int           ; |uper        ; upper
          int           ; |zone:UTC    ; zone
          int           ; |greedy      ; free text
          String        ; |range:1:2   ; length:
          int           ; |default:x   ; default
          LocalDate     ; :YYYY-MM-dd  ; yyyy
          LocalDate     ; :MM-dd       ; year:
          LocalTime     ; :hh:mm       ; HH
          Instant       ; :yyyyMMddHH  ; zone:
          """)
  void unsuitableSettingsAreAnInvalidTemplate(String type, String settings, String hint) {
    invalid(() -> template(type, settings), hint, "^");
  }

  @Test
  void tiesRoundToEven() {
    assertEquals("0.12", template("double", ":.2f").render(Map.of("v", 0.125)));
    assertEquals(
        "2.68", template("BigDecimal", ":.2f").render(Map.of("v", new BigDecimal("2.675"))));
  }

  @Test
  void dayMayBePaddedWithASpace() {
    assertEquals(MonthDay.of(7, 3), template("MonthDay", ":MMM d").parse("Jul  3").get("v"));
  }

  @Test
  void buildersLocaleYieldsToThePlaceholders() {
    record Prices(double a, double b, String note) {}
    Template<Prices> template =
        Template.builder(Prices.class)
            .pattern("{a:.1f} {b:.1f|locale:en} {note}")
            .locale(Locale.GERMANY)
            .build();
    both(template, new Prices(1.5, 2.5, "x"), "1,5 2.5 x");
  }

  @Test
  void noneAndDefault() {
    both(Template.of(Text.class, "{s|none:-}"), new Text(null), "-");
    both(Template.of(Text.class, "{s|none:-}"), new Text(""), "");
    Template<Count> template = Template.of(Count.class, "n={n|default:8080}");
    assertEquals(new Count(8080), template.parse("n="));
    both(template, new Count(8080), "n=8080");
    assertEquals(new Count(0), Template.of(Count.class, "{n|none:-|default:0}").parse("-"));
  }

  @ParameterizedTest
  @CsvSource({
    "word,a-b,a b",
    "word,a,''",
    "chars:a-z0-9,a1,A1",
    "without:/,a.b,a/b",
    "length:1:3,😀😀😀,abcd",
    "length:2,ab,a"
  })
  void limitsHoldInBothDirections(String limit, String good, String bad) {
    Template<Text> template = Template.of(Text.class, "<{s|" + limit + "}>");
    both(template, new Text(good), "<" + good + ">");
    refused(template, new Text(bad), "s", limit);
    badValue(template, "<" + bad + ">", "s", bad, limit);
  }

  @Test
  void rangeHoldsInBothDirections() {
    Template<Count> template = Template.of(Count.class, "{n|range:0:65535}");
    both(template, new Count(65535), "65535");
    refused(template, new Count(-1), "n", "range:0:65535");
    badValue(template, "65536", "n", "65536", "range:0:65535");
  }

  @Test
  void codingsWriteTheirStandardsText() {
    Text text = new Text("<a \"é\",\n");
    both(Template.of(Text.class, "{s|quoted}"), text, "\"<a \\\"é\\\",\\n\"");
    both(Template.of(Text.class, "{s|csv}"), text, "\"<a \"\"é\"\",\n\"");
    both(Template.of(Text.class, "{s|url}"), text, "%3Ca%20%22%C3%A9%22%2C%0A");
    both(
        Template.of(Text.class, "{s|html}"),
        new Text("<a href=\"x\">&"),
        "&lt;a href=&quot;x&quot;&gt;&amp;");
    both(Template.of(Text.class, "{s|base64}"), new Text("foob"), "Zm9vYg==");
    both(Template.of(Text.class, "{s|csv:excel}"), new Text("=1+1"), "'=1+1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"quoted", "csv", "csv:excel", "escaped", "url", "html", "base64"})
  void anyTextComesBackUnderACoding(String coding) {
    for (String separator : List.of(",", "-", " ", "\n", " to ", ";", "=")) {
      Template<Pair> template =
          Template.of(Pair.class, "{a|" + coding + "}" + separator + "{b|" + coding + "}");
      for (String text :
          List.of(
              "",
              separator,
              "x" + separator + "y",
              "\\",
              "\"",
              "%41&amp;",
              "\r\n",
              "😀",
              " to",
              "<")) {
        Pair pair = new Pair(text, text);
        assertEquals(pair, template.parse(template.render(pair)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          int         ;        ; +007                      ; 7
          int         ; :+     ; 1                         ; +1
          int         ; :,     ; 1234                      ; 1,234
          int         ; :x     ; FF                        ; ff
          int         ; |trim  ; ' 1 '                     ; 1
          double      ; :.2f   ; 1.5                       ; 1.50
          BigDecimal  ;        ; .5                        ; 0.5
          Charset     ;        ; latin1                    ; ISO-8859-1
          Instant     ;        ; 2031-01-01T10:00+02:00    ; 2031-01-01T08:00:00Z
          Duration    ; :short ; 36h                       ; 1d12h
          InetAddress ;        ; 2001:0DB8:0:0:1:0:0:1     ; 2001:db8::1:0:0:1
          InetAddress ;        ; ::ffff:192.0.2.1          ; 192.0.2.1
          MacAddress  ;        ; 0000.5E00.5301            ; 00:00:5e:00:53:01
          String      ; |upper ; abc                       ; ABC
          """)
  void otherSpellingsAreReadAndNormalised(
      String type, String settings, String text, String normal) {
    Template<Map<String, ?>> template = template(type, settings);
    assertEquals(normal, template.render(template.parse(text)));
  }

  @Test
  void timesAroundAChangeOfTheClocks() {
    Template<Map<String, ?>> template = template("Instant", ":yyyy-MM-dd HH:mm|zone:Europe/Paris");
    mismatch(template, "2031-03-30 02:30", "skip");
    Instant earlier = Instant.parse("2031-10-26T00:30:00Z");
    both(template, Map.of("v", earlier), "2031-10-26 02:30");
    refused(template, Map.of("v", earlier.plus(Duration.ofHours(1))), "v", "XXX");
  }

  @Test
  void codingProtectsNoMoreThanItMust() {
    both(
        Template.of(Pair.class, "{a|html} {b|html}"),
        new Pair("low ink", "tray 2"),
        "low&#32;ink tray 2");
  }

  @Test
  void limitsComeBeforeTheCodingAndPaddingAfterIt() {
    both(Template.of(Text.class, "{s:.<8|url|length:3}"), new Text("a b"), "a%20b...");
    both(Template.of(Text.class, "{s|base64|url}"), new Text("f"), "Zg%3D%3D");
  }
}
