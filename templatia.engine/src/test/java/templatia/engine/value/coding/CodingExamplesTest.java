package templatia.engine.value.coding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class CodingExamplesTest {
  private static final String HALF_A_PAIR =
      "it holds half of a surrogate pair, which UTF-8 cannot express";

  @Nested
  class Names {
    @Test
    void everyNameHasACoding() {
      Codings.names().forEach(name -> assertNotNull(coding(name), name));
      assertNull(coding("rot13", "x"));
    }

    @Test
    void wrongArgumentsAreNamed() {
      assertEquals("url takes no argument", refusal(() -> coding("url", "form")));
      assertEquals(
          "csv takes no argument but excel, as in csv:excel", refusal(() -> coding("csv", "tab")));
    }
  }

  @Nested
  class Quoted {
    private final Coding json = coding("quoted");

    @Test
    void readsEveryEscapeOfRfc8259() {
      reads(json, "\"\\\"\\\\\\/\\b\\f\\n\\r\\t\"", "\"\\/\b\f\n\r\t");
      reads(json, "\"a\\u005Cb\\u005c\"", "a\\b\\");
      reads(json, "\"\\uD834\\uDD1E\"", Character.toString(0x1D11E));
    }

    @Test
    void escapesOnlyWhatItMust() {
      both(json, "", "\"\"");
      both(json, "é/😀 \"x\"\\\n\0", "\"é/😀 \\\"x\\\"\\\\\\n\\u0000\"");
      both(json, "\uDD1E\uD834", "\"\\uDD1E\\uD834\"");
      assertEquals("\"a,b\"", json.encode("a,b", index -> true));
    }

    @Test
    void saysWhatIsIllFormed() {
      rejects(json, "it does not begin with a double quote", "", "a", "a\"");
      rejects(json, "the closing quote is missing", "\"", "\"a", "\"a\\\"", "\"a\\");
      rejects(json, "text follows the closing quote", "\"a\"b\"", "\"a\" ");
      rejects(json, "\\u needs four hexadecimal digits", "\"\\u12\"", "\"\\u+123\"");
      rejects(json, "a control character in quotes must be escaped, as \\n or \\t is", "\"\t\"");
      rejects(json, "a backslash must be followed by one of \" \\ / b f n r t u", "\"\\x41\"");
    }

    @Test
    void findsTheClosingQuote() {
      assertEquals(9, json.quotedEnd("x \"a\\\"\\\\\" \"", 2));
      assertEquals(-1, json.quotedEnd("\"a\\\"", 0));
    }
  }

  @Nested
  class Csv {
    private final Coding csv = coding("csv");
    private final Coding excel = coding("csv", "excel");

    @Test
    void agreesWithRfc4180() {
      both(csv, "aaa", "aaa");
      both(csv, " a ", " a ");
      both(csv, "b\r\nbb", "\"b\r\nbb\"");
      both(csv, "b\"bb", "\"b\"\"bb\"");
      both(csv, "a,b", "\"a,b\"");
      reads(csv, "\"aaa\"", "aaa");
    }

    @Test
    void quotesWhatWouldBeMisread() {
      assertEquals("\"a;b\"", csv.encode("a;b", index -> index == 1));
      assertEquals("\"\"", csv.encode("", index -> true));
      assertEquals("", csv.encode("", index -> false));
    }

    @Test
    void saysWhatIsIllFormed() {
      rejects(csv, "the closing quote is missing", "\"", "\"a\"\"");
      rejects(csv, "a field that holds a quote or a line break must be in quotes", "a\"", "a\n");
      rejects(
          csv,
          "text follows the closing quote; a quote inside a field is written twice",
          "\"a\"b\"");
    }

    @Test
    void excelKeepsAFormulaAsText() {
      for (String formula : List.of("=1+1", "+1", "-1", "@A1", "\tx", "'=1", "''-")) {
        both(excel, formula, "'" + formula);
        both(csv, formula, formula);
      }
      both(excel, "=SUM(1,2)", "\"'=SUM(1,2)\"");
      both(excel, "\rx", "\"'\rx\"");
      both(excel, "'tis", "'tis");
      both(excel, "''", "''");
      reads(excel, "=1+1", "=1+1");
    }
  }

  @Nested
  class Escaped {
    private final Coding escaped = coding("escaped");

    @Test
    void hidesBackslashesAndWhatWouldBeMisread() {
      both(escaped, "a\\b,", "a\\\\b,");
      assertEquals("a\\,\\😀b", escaped.encode("a,😀b", index -> index == 1 || index == 2));
      reads(escaped, "\\n", "n");
    }

    @Test
    void aDanglingBackslashIsIllFormed() {
      rejects(
          escaped,
          "it ends in a backslash that escapes nothing; write \\\\ for a backslash",
          "\\",
          "a\\\\\\");
    }

    @Test
    void escapesAreCountedFromTheStart() {
      assertEquals(List.of(2, 4), insideEscapes(escaped, "a\\\\\\,,", 0));
      assertEquals(List.of(3), insideEscapes(escaped, "a\\\\\\,,", 2));
    }

    @Test
    void aMillionBackslashesCanBeAskedAboutOneByOne() {
      String text = "x" + "\\".repeat(1_000_000);
      for (int start = 1; start <= 2; start++) {
        for (int index = start; index <= text.length(); index++) {
          assertEquals((index - start) % 2 == 1, escaped.isInsideEscape(text, start, index));
        }
      }
      assertTrue(escaped.isInsideEscape("xx" + "\\".repeat(99), 0, 101));
      assertFalse(escaped.isInsideEscape("\\".repeat(99) + "x" + "\\".repeat(98), 0, 198));
    }
  }

  @Nested
  class Url {
    private final Coding url = coding("url");

    @Test
    void agreesWithRfc3986() {
      both(url, "AÀア", "A%C3%80%E3%82%A2");
      both(url, "Laguna Beach", "Laguna%20Beach");
      both(url, "az09-._~", "az09-._~");
      both(url, ":/?#[]@!$&'()*+,;=%", "%3A%2F%3F%23%5B%5D%40%21%24%26%27%28%29%2A%2B%2C%3B%3D%25");
      reads(url, "%7esmith", "~smith");
    }

    @Test
    void readsRawCharactersAsThemselves() {
      reads(url, "a+b c/é%21", "a+b c/é!");
    }

    @Test
    void hidesEvenAnUnreservedCharacter() {
      assertEquals("a%2Db", url.encode("a-b", index -> index == 1));
      assertEquals(List.of(2, 3), insideEscapes(url, "a%2D2%2", 0));
    }

    @Test
    void saysWhatIsIllFormed() {
      rejects(
          url, "% needs two hexadecimal digits; write %25 for a percent sign", "5%", "%2", "%１２");
      rejects(url, "its percent-encoded bytes are not UTF-8", "%E9", "%C0%80", "%ED%A0%80");
      reads(url, "%EF%BF%BD", Character.toString(0xFFFD));
      assertEquals(HALF_A_PAIR, refusal(() -> url.encode("a\uD834", null)));
    }
  }

  @Nested
  class Html {
    private final Coding html = coding("html");

    @Test
    void writesMarkupAsText() {
      both(html, "<a b=\"c\" d='é'>&lt;", "&lt;a b=&quot;c&quot; d=&#39;é&#39;&gt;&amp;lt;");
      assertEquals("&#44;&#128512;", html.encode(",😀", index -> true));
    }

    @Test
    void writesNoNumberThatABrowserReadsAsAnotherCharacter() {
      String text = "\0" + (char) 0x85 + "\uD834";
      assertEquals(text, html.encode(text, index -> true));
    }

    @Test
    void readsNamesNumbersAndBareAmpersands() {
      reads(html, "&apos;&nbsp;&#229;&#xE5;&#Xe5;&#x1F600;", "'" + (char) 0xA0 + "ååå😀");
      reads(html, "AT&T & a&b=c &; &#top &", "AT&T & a&b=c &; &#top &");
    }

    @Test
    void saysWhatIsIllFormed() {
      rejects(html, "< must be written &lt;", "<", "a<b");
      rejects(html, "a numeric reference does not end in a semicolon", "&#39", "&#x27 s");
      rejects(
          html,
          "the only named references read are &amp; &lt; &gt; &quot; &apos; and &nbsp;",
          "&copy;",
          "&frac12;");
      rejects(
          html,
          "a numeric reference is not the number of a character that HTML allows",
          "&#;",
          "&#x;",
          "&#1f;",
          "&#0;",
          "&#150;",
          "&#xD834;",
          "&#x110000;",
          "&#4294967361;");
    }

    @Test
    void theSemicolonOfAReferenceIsNoSeparator() {
      assertEquals(List.of(2, 3, 4), insideEscapes(html, "a&lt;b;&c ;", 0));
      assertEquals(List.of(), insideEscapes(html, "a&lt;", 2));
    }
  }

  @Nested
  class Base64 {
    private final Coding base64 = coding("base64");

    @Test
    void agreesWithRfc4648() {
      List<String> texts = List.of("", "Zg==", "Zm8=", "Zm9v", "Zm9vYg==", "Zm9vYmE=", "Zm9vYmFy");
      for (int length = 0; length < texts.size(); length++) {
        both(base64, "foobar".substring(0, length), texts.get(length));
      }
      byte[] bytes = {0x14, (byte) 0xfb, (byte) 0x9c, 0x03, (byte) 0xd9, 0x7e};
      assertEquals("FPucA9l+", Base64Coding.encodeBytes(bytes));
      assertArrayEquals(bytes, Base64Coding.decodeBytes("<FPucA9l+>", 1, 9));
    }

    @Test
    void readsOnlyTheCanonicalSpelling() {
      rejects(
          base64, "base64 comes in groups of four characters, the last one padded with =", "Zg");
      rejects(base64, "the unused bits before the padding are not zero", "Zh==", "Zm9=");
      rejects(
          base64,
          "base64 has only A-Z, a-z, 0-9, + and /, and at most two = at its end",
          "Zm-_",
          "====",
          "Zg==Zg==");
    }

    @Test
    void textMustBeUtf8() {
      rejects(base64, "its bytes are not UTF-8", "/w==");
      assertEquals(HALF_A_PAIR, refusal(() -> base64.encode("\uDD1E", null)));
    }
  }

  private static Coding coding(String name, String... arguments) {
    return Codings.create(name, List.of(arguments));
  }

  private static void both(Coding coding, String plain, String encoded) {
    assertEquals(encoded, coding.encode(plain, null));
    reads(coding, encoded, plain);
  }

  private static void reads(Coding coding, String encoded, String plain) {
    assertEquals(plain, coding.decode(encoded, 0, encoded.length()));
  }

  private static void rejects(Coding coding, String fault, String... texts) {
    for (String text : texts) {
      assertNull(coding.decode(text, 0, text.length()), text);
      assertEquals(fault, coding.fault(text), text);
    }
  }

  private static String refusal(Runnable action) {
    return assertThrows(IllegalArgumentException.class, action::run).getMessage();
  }

  private static List<Integer> insideEscapes(Coding coding, String text, int start) {
    return IntStream.rangeClosed(start, text.length())
        .filter(index -> coding.isInsideEscape(text, start, index))
        .boxed()
        .toList();
  }
}
