package templatia.engine.value.coding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodingPropertiesTest {
  private static final int ROUNDS = 4000;
  private static final List<String> PIECES =
      List.of(
          "a", "u", "x", "Zg", "4", "1", " ", "\t", "\r", "\n", "\0", ",", ";", "\"", "\"", "'",
          "\\", "%", "%C3", "+", "-", "=", "@", "&", "&#", "amp;", "<", ">", "é", "😀", "\uD834",
          "\uDD1E");

  private final Random random = new Random(4648);

  @ParameterizedTest
  @ValueSource(strings = {"quoted", "csv", "csv:excel", "escaped", "url", "html", "base64"})
  void textComesBackWhateverIsHidden(String name) {
    Coding coding = coding(name);
    boolean needsUtf8 = name.equals("url") || name.equals("base64");
    for (int round = 0; round < ROUNDS; round++) {
      String text = randomText();
      long hidden = sparseBits(random);
      IntPredicate misread = round % 4 == 0 ? null : index -> ((hidden >> index) & 1) != 0;
      if (needsUtf8 && text.codePoints().anyMatch(StrictUtf8::isLoneSurrogate)) {
        assertThrows(IllegalArgumentException.class, () -> coding.encode(text, misread));
        continue;
      }
      String encoded = coding.encode(text, misread);
      assertEquals(text, decodeAmongOtherText(coding, encoded), encoded);
      assertFalse(coding.isInsideEscape(encoded + randomText(), 0, encoded.length()), encoded);
      if (encoded.equals(text)) {
        assertSame(text, encoded);
      }
      if (coding.mayQuote() && encoded.startsWith("\"")) {
        assertEquals(encoded.length(), coding.quotedEnd(encoded + ",\"", 0), encoded);
      } else {
        assertTrue(encoded.chars().allMatch(c -> coding.barredCharacters().indexOf(c) < 0));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"escaped", "url", "html"})
  void aHiddenSeparatorIsNeverSeen(String name) {
    Coding coding = coding(name);
    for (int round = 0; round < ROUNDS; round++) {
      String text = randomText().replace("\uD834", "").replace("\uDD1E", "");
      char separator = ",;4a-".charAt(round % 5);
      String encoded = coding.encode(text, index -> text.charAt(index) == separator);
      for (int i = 0; i < encoded.length(); i++) {
        assertTrue(encoded.charAt(i) != separator || coding.isInsideEscape(encoded, 0, i), encoded);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"quoted", "csv", "csv:excel", "escaped", "url", "html", "base64"})
  void anyTextIsDecodedOrHasAFault(String name) {
    Coding coding = coding(name);
    for (int round = 0; round < ROUNDS; round++) {
      String text = round % 3 == 0 ? '"' + randomText() + '"' : randomText();
      String decoded = coding.decode(text, 0, text.length());
      assertEquals(decoded, decodeAmongOtherText(coding, text), text);
      if (decoded == null) {
        assertNotNull(coding.fault(text), text);
      }
    }
  }

  private String decodeAmongOtherText(Coding coding, String encoded) {
    String before = randomText();
    int start = before.length();
    return coding.decode(before + encoded + randomText(), start, start + encoded.length());
  }

  private String randomText() {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(8); count > 0; count--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }

  private static Coding coding(String name) {
    return name.equals("csv:excel")
        ? Codings.create("csv", List.of("excel"))
        : Codings.create(name, List.of());
  }

  /** Each bit is set with a chance of one in four. */
  private static long sparseBits(Random random) {
    long half = random.nextLong();
    return half & random.nextLong();
  }
}
