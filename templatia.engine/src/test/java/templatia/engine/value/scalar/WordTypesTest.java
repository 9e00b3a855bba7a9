package templatia.engine.value.scalar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The built-in types that are not numbers. */
class WordTypesTest {
  @Test
  void eachListedTypeHasItsConverterAndNoOtherDoes() {
    for (String name : Scalars.classNames()) {
      assertEquals(name, Scalars.forType(name).type().getName());
    }
    assertNull(Scalars.forType("java.lang.Object"));
  }

  @Test
  void aComponentThatIsLeftOutHasItsTypesZero() {
    assertEquals(Optional.of(""), Checked.of(String.class).converter().defaultValue());
    assertEquals(Optional.of(false), Checked.of(Boolean.class).converter().defaultValue());
    assertEquals(Optional.of(0f), Checked.of(Float.class).converter().defaultValue());
    assertEquals(Optional.of(0L), Checked.of(Long.class, "x").converter().defaultValue());
    assertEquals(Optional.empty(), Checked.of(UUID.class).converter().defaultValue());
  }

  @Test
  void textIsItselfAndIsNeverCutShort() {
    Checked.of(String.class).bothWays(" a\n😀 ", " a\n😀 ");
    assertEquals(
        "text is never cut short; to refuse longer text, use the modifier length:0:5",
        Checked.reasonAgainstFormat(String.class, ".5"));
    assertEquals(
        "text takes only a fill, an alignment and a width, as in <12 or 0>5",
        Checked.reasonAgainstFormat(String.class, "x"));
  }

  @Test
  void aBooleanIsOneOfTwoWords() {
    Checked.of(Boolean.class).bothWays(true, "true");
    Checked.of(Boolean.class).rejects("expected \"true\" or \"false\"", "maybe", "", "True", "1");
    Checked.of(Boolean.class, "yes/no").bothWays(false, "no");
    Checked.of(Boolean.class, "'it''s'/'n/a'").bothWays(true, "it's");
    Checked.of(Boolean.class, "'it''s'/'n/a'").bothWays(false, "n/a");
  }

  @Test
  void aBooleansFormatNeedsTwoDifferentWords() {
    assertEquals(
        "a boolean's format is a word for true and a word for false, as in yes/no",
        Checked.reasonAgainstFormat(Boolean.class, "yes"));
    assertEquals(
        "its two words must differ in more than case, as in yes/no",
        Checked.reasonAgainstFormat(Boolean.class, "Y/y"));
  }

  @Test
  void aCharIsAWholeCharacter() {
    Checked<Character> chars = Checked.of(Character.class);
    chars.bothWays('é', "é");
    chars.rejects("expected exactly one character", "", "ab");
    chars.rejects("a char cannot hold this character; use a String", "😀");
    chars.refuses("a surrogate is only half of a character; use a String", "😀".charAt(0));
  }

  @Test
  void aUuidHasAllItsDigits() {
    String text = "f81d4fae-7dec-11d0-a765-00a0c91e6bf6";
    Checked<UUID> uuids = Checked.of(UUID.class);
    uuids.bothWays(UUID.fromString(text), text);
    assertEquals(UUID.fromString(text), uuids.read(text.toUpperCase(Locale.ROOT)));
    uuids.rejects(
        "expected hexadecimal digits in groups of 8-4-4-4-12",
        "1-2-3-4-5",
        text.replace('f', 'g'),
        text.replace("7dec", "+dec"),
        text.replace("-", ""));
  }

  @Test
  void aLocaleIsAWellFormedLanguageTag() {
    Checked<Locale> locales = Checked.of(Locale.class);
    locales.bothWays(Locale.GERMANY, "de-DE");
    locales.bothWays(Locale.ROOT, "und");
    assertEquals(Locale.ITALY, locales.read("IT-it"));
    locales.rejects("expected a language tag such as en or de-CH", "", "de-", "de-x", "dé");
    locales.rejects("expected a language tag such as en or de-CH, with - and not _", "de_DE");
  }

  @Test
  void aCurrencyIsAKnownCode() {
    Checked.of(Currency.class).bothWays(Currency.getInstance("EUR"), "EUR");
    Checked.of(Currency.class)
        .rejects("expected an ISO 4217 currency code such as EUR", "eur", "EUr", "QQQ", "€");
  }

  @Test
  void aCharsetIsReadByAnyNameAndWrittenByItsOwn() {
    Checked<Charset> charsets = Checked.of(Charset.class);
    charsets.bothWays(UTF_8, "UTF-8");
    assertEquals(ISO_8859_1, charsets.read("latin1"));
    charsets.rejects(
        "expected the name of a charset that this Java runtime has, such as UTF-8",
        "",
        "UTF 8",
        "UTF-9",
        "default");
  }

  @Test
  void aPathIsKeptAsItIsSpelled() {
    Path path = Path.of("no such", "..", "file.txt");
    Checked.of(Path.class).bothWays(path, path.toString());
    String reason = Checked.of(Path.class).rejection("a\0b").getMessage();
    assertTrue(reason.startsWith("this system allows no such path ("), reason);
  }
}
