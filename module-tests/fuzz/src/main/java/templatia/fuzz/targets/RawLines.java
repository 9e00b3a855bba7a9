package templatia.fuzz.targets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static templatia.fuzz.targets.Checks.requireEqual;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import templatia.api.Template;
import templatia.api.TemplateReader;

/** Reads each line as it is, so that only the way from bytes to lines is tried. */
final class RawLines {
  record Line(String text) {}

  /** A charset is recognised from what has arrived: so many bytes at least, or a whole line. */
  private static final int SURE_SAMPLE = 256;

  private static final TemplateReader<Line> READER = Template.of(Line.class, "{text}").reader();

  private RawLines() {}

  /**
   * Requires the same from a stream that is whole and one that trickles. Takes null for no charset.
   */
  static Outcome<List<String>> read(byte[] bytes, Charset charset) {
    TemplateReader<Line> reader = charset == null ? READER : READER.charset(charset);
    Outcome<List<String>> whole =
        Outcome.of(() -> texts(reader.lines(new ByteArrayInputStream(bytes))));
    if (charset == null && bytes.length >= SURE_SAMPLE) {
      return whole;
    }
    Outcome<List<String>> slow =
        Outcome.of(() -> texts(reader.lines(trickle(bytes, charset != null))));
    requireEqual(
        whole.result(),
        slow.result(),
        "The size of a read does not matter",
        charset,
        new String(bytes, ISO_8859_1));
    return whole;
  }

  static Outcome<List<String>> readFile(byte[] bytes, Charset charset) throws IOException {
    TemplateReader<Line> reader = charset == null ? READER : READER.charset(charset);
    Path file = Files.write(Files.createTempFile("fuzz", ".txt"), bytes);
    try {
      return Outcome.of(() -> texts(reader.lines(file).parallel()));
    } finally {
      Files.delete(file);
    }
  }

  private static List<String> texts(Stream<Line> lines) {
    try (lines) {
      return lines.map(Line::text).toList();
    }
  }

  private static InputStream trickle(byte[] bytes, boolean breaksAtLines) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        int end = pos + 1 + pos % 3;
        while (!breaksAtLines && end < count && buf[end - 1] == '\n') {
          end++;
        }
        return super.read(into, offset, Math.min(length, end - pos));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }
}
