package templatia.fuzz.targets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static templatia.fuzz.targets.Checks.require;
import static templatia.fuzz.targets.Checks.requireEqual;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Any bytes give lines or an error, with no byte replaced, and good text is read as it was. */
final class CharsetTarget implements Target {
  private static final List<Charset> CHARSETS =
      Stream.of(
              "UTF-8",
              "UTF-16LE",
              "UTF-16BE",
              "UTF-32LE",
              "UTF-32BE",
              "ISO-8859-1",
              "windows-1252",
              "Shift_JIS",
              "GB18030")
          .map(Charset::forName)
          .toList();

  /**
   * It has no control character, mark or odd blank, which would raise the question of what a line
   * is.
   */
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}\\p{P}\\p{S} \r\n]*");

  @Override
  public List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (int i = 0; i < CHARSETS.size(); i++) {
      for (String text : List.of("a;1\r\nKöln\n", "\uFEFFпривет\r中文😀\n\n", "\0\0\0\0a\n")) {
        seeds.add(Input.of(List.of(i, i), text.getBytes(CHARSETS.get(i))));
      }
    }
    return seeds;
  }

  @Override
  public void run(byte[] bytes) throws IOException {
    Input input = new Input(bytes);
    Charset charset = input.oneOf(CHARSETS);
    Charset named = input.flag() ? charset : null;
    byte[] data = input.rest();
    Outcome<List<String>> lines = RawLines.read(data, named);
    requireEqual(
        lines.result(),
        RawLines.readFile(data, named).result(),
        "A file reads as a stream does",
        named,
        new String(data, ISO_8859_1));
    if (lines.error() == null && String.join("", lines.value()).contains("\uFFFD")) {
      String raw = new String(data, ISO_8859_1);
      require(
          CHARSETS.stream()
              .filter(c -> c.newEncoder().canEncode('\uFFFD'))
              .anyMatch(c -> raw.contains(new String("\uFFFD".getBytes(c), ISO_8859_1))),
          "No byte is replaced",
          named,
          raw);
    }
    requireGoodTextIsRead(new String(data, UTF_8), charset, named);
  }

  private static void requireGoodTextIsRead(String text, Charset charset, Charset named) {
    boolean isUnicode = charset.name().startsWith("UTF");
    byte[] encoded = text.getBytes(charset);
    if (!PLAIN.matcher(text).matches() || !isUnicode) {
      return;
    }
    Optional<List<String>> expected =
        Optional.of(text.lines().filter(line -> !line.isBlank()).toList());
    Outcome<List<String>> unmarked = RawLines.read(encoded, named);
    if (named != null || charset.equals(UTF_8)) {
      requireEqual(expected, unmarked.result(), "Text in the expected charset is read", charset);
    }
    if (!charset.name().startsWith("UTF-32")) {
      byte[] marked = ("\uFEFF" + text).getBytes(charset);
      requireEqual(expected, RawLines.read(marked, null).result(), "Marked text is read", charset);
    }
  }
}
