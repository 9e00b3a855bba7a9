package templatia.engine.file.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.engine.file.Samples.TEXT;
import static templatia.engine.file.Samples.stream;
import static templatia.engine.file.Samples.trickle;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateReader;
import templatia.engine.file.TextFiles;

/** UTF-16 and UTF-32 without a byte-order mark. */
class WideTextTest {
  private static final List<String> LINES =
      List.of(
          "plain text",
          "Привет",
          "Москва;12",
          "Њујорк",
          "Αθήνα",
          "שלום עולם",
          "مرحبا",
          "สวัสดี",
          "नमस्ते दुनिया",
          "你好世界",
          "你好,世界",
          "上海一号;7",
          "北京",
          "こんにちは",
          "안녕하세요",
          "😀😀",
          "Привет".repeat(3000),
          "上下一心，中华人民共和国".repeat(100));

  private final TemplateReader<String> reader = TextFiles.reader(TEXT);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void linesInAnyScriptAreRead(Charset charset) throws IOException {
    for (String line : LINES) {
      for (String lineEnd : List.of("\n", "\r\n")) {
        for (int count : new int[] {1, 2, 40}) {
          byte[] bytes = (line + lineEnd).repeat(count).getBytes(charset);
          List<String> lines = Collections.nCopies(count, line);
          assertEquals(lines, reader.lines(new ByteArrayInputStream(bytes)).toList());
          assertEquals(String.join("\n", lines), reader.read(new ByteArrayInputStream(bytes)));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aLineWithoutAnEndIsReadOrTheErrorNamesTheCharset(Charset charset) throws IOException {
    for (String line : LINES) {
      byte[] bytes = line.getBytes(charset);
      List<TemplateParseException> errors = new ArrayList<>();
      List<String> lines = reader.onBadLine(errors::add).lines(bytes(line, charset)).toList();
      assertEquals(errors.isEmpty() ? List.of(line) : List.of(), lines);
      for (TemplateParseException error : errors) {
        assertTrue(error.problem().contains("UTF-16"), line + error.problem());
      }
      assertEquals(line, reader.charset(charset).read(trickle(bytes)));
    }
  }

  @Test
  void aDoubtIsAnErrorEvenWhereTheBytesAreValidUtf8() {
    assertEquals(
        "the bytes do not look like UTF-8 text. Name the file's charset with reader().charset(..)."
            + " It may be UTF-16 without a byte-order mark, most likely UTF-16LE.",
        assertThrows(TemplateParseException.class, () -> reader.read(bytes("你好世界", UTF_16LE)))
            .problem());
  }

  @Test
  void aSlowStreamIsNotJudgedInTheMiddleOfALineFeed() throws IOException {
    assertEquals(
        List.of("Привет", "мир"),
        reader.lines(trickle("Привет\nмир\n".getBytes(UTF_16LE))).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-32"})
  void aNameWithoutAByteOrderTakesEither(String name) throws IOException {
    for (String order : List.of("LE", "BE")) {
      InputStream in = bytes("Привет\n", Charset.forName(name + order));
      assertEquals("Привет", reader.charset(Charset.forName(name)).read(in));
    }
  }

  @Test
  void controlCharactersInUtf8StayText() throws IOException {
    for (String text :
        List.of(
            "a\0b", "ab\0", "\0ab", "\0\0a", "ab\n\0c", "a\4b\4c", "ab\1cde", "\0\0\0",
            "a\0\0\0")) {
      assertEquals(text, reader.read(bytes(text + "\n", UTF_8)));
    }
    assertEquals("1\t2\t3\t", reader.read(stream("1\t2\t3\t")));
  }

  @Test
  void aPatternsOwnControlCharactersRaiseNoDoubt() throws IOException {
    assertEquals(
        Map.of("a", "ab", "b", "cde"), Template.ofMap("{a}\1{b}").reader().read(stream("ab\1cde")));
  }

  @Test
  void aBadByteInNarrowTextSpoilsOnlyItsLine() throws IOException {
    for (String text : List.of("abc\ndéf\n", "abc\ndé")) {
      assertEquals(
          List.of("abc"), reader.onBadLine(error -> {}).lines(bytes(text, ISO_8859_1)).toList());
    }
  }

  private static InputStream bytes(String text, Charset charset) {
    return new ByteArrayInputStream(text.getBytes(charset));
  }
}
