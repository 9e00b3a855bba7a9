package templatia.acceptance.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static templatia.api.TemplateOption.ANY_LINE_ORDER;
import static templatia.api.TemplateOption.LOOSE_SPACES;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateReader;

/**
 * Random and mutated bytes give a value or a documented exception. The system property {@code
 * templatia.cases} sets the number of cases; a case's number is its seed.
 */
class DamagedFileTest {
  record Settings(String name, int port, List<Integer> sizes, Optional<Duration> timeout) {}

  record Event(LocalTime time, InetAddress ip, Optional<Integer> pid, String message) {}

  private static final int CASES = Integer.getInteger("templatia.cases", 5_000);
  private static final String SETTINGS =
      "# é\nname = a 😀\nport=80\nsizes = 1, 2\ntimeout = PT1S\n";
  private static final String LOG =
      "10:15 192.0.2.1[7]: \"é\"\n\tat a.B\n\n10:16 ::1: \"a\\nb\"\n10:17 192.0.2.2: \"😀\"\n";
  private static final List<Template<?>> FOR_SETTINGS =
      List.of(
          Template.of(Settings.class),
          Template.of(
              Settings.class,
              "name = {name}\nport={port}\nsizes = {sizes|sep:', '}\n[timeout = {timeout}\n]?",
              ANY_LINE_ORDER));
  private static final List<Template<?>> FOR_LOGS =
      List.of(
          Template.of(Event.class, "{time} {ip}[[{pid}]]?: {message|quoted}"),
          Template.of(Event.class, "{time} {ip}[[{pid}]]?: {message}\n", LOOSE_SPACES),
          Template.ofMap("{time|as:LocalTime} {ip}: \"{message}\""));
  private static final List<Charset> CHARSETS = List.of(UTF_8, UTF_8, UTF_8, UTF_16, UTF_16LE);
  private static final byte[] TELLING_BYTES =
      HexFormat.of().parseHex("000a0d0920223a3d232c5c5b1f8befbbbffffec2a0d8dcf0");

  private int values;
  private int errors;

  @Test
  void anyBytesGiveAValueOrADocumentedException() throws IOException {
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      boolean isLog = random.nextBoolean();
      byte[] bytes = damaged(isLog ? LOG : SETTINGS, random);
      TemplateReader<?> reader = pick(isLog ? FOR_LOGS : FOR_SETTINGS, random).reader();
      if (random.nextInt(8) == 0) {
        reader = reader.charset(pick(List.of(ISO_8859_1, UTF_16, UTF_8), random));
      }
      try {
        read(reader, bytes, isLog, random);
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        fail("Case " + seed + ": " + HexFormat.of().formatHex(bytes), e);
      }
    }
    assertTrue(
        values > CASES / 10 && errors > CASES / 10, values + " values, " + errors + " errors");
  }

  private void read(TemplateReader<?> reader, byte[] bytes, boolean isLog, Random random) {
    ByteArrayInputStream in = new ByteArrayInputStream(bytes);
    try {
      // Now and then each kind of file is read as the other.
      if (isLog == (random.nextInt(10) == 0)) {
        assertNotNull(reader.read(in));
        values++;
        return;
      }
      TemplateReader<?> lines = random.nextBoolean() ? reader.joinContinuationLines() : reader;
      try (Stream<?> all = lines.onBadLine(this::check).lines(in)) {
        values += all.toList().size();
      }
    } catch (TemplateParseException error) {
      check(error);
    } catch (IOException | UncheckedIOException damaged) {
      assertEquals("1f8b", HexFormat.of().formatHex(bytes, 0, 2), "only gzip can be damaged");
      assertTrue(damaged.getMessage().contains("gzip"), damaged::getMessage);
    }
  }

  private void check(TemplateParseException error) {
    errors++;
    String message = error.getMessage();
    assertTrue(error.line() >= 1 && error.column() >= 1, message);
    assertTrue(message.length() < 2_000 && message.lines().count() <= 3, message);
  }

  private static byte[] damaged(String text, Random random) throws IOException {
    if (random.nextInt(20) == 0) {
      byte[] noise = new byte[random.nextInt(300)];
      random.nextBytes(noise);
      return noise;
    }
    String saved = text.replace("\n", pick(List.of("\n", "\r\n", "\r"), random));
    byte[] bytes = mutated(saved.getBytes(pick(CHARSETS, random)), random);
    return random.nextInt(8) == 0 ? mutated(gzip(bytes), random) : bytes;
  }

  /** Up to three times, replaces a stretch with nothing, a byte, or a copy of another stretch. */
  private static byte[] mutated(byte[] original, Random random) {
    byte[] bytes = original;
    for (int left = random.nextInt(4); left > 0; left--) {
      int start = random.nextInt(bytes.length + 1);
      int end = Math.min(bytes.length, start + random.nextInt(random.nextInt(8) == 0 ? 80 : 3));
      int other = random.nextInt(bytes.length + 1);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, start);
      switch (random.nextInt(5)) {
        case 0 -> out.write(random.nextInt(256));
        case 1, 2 -> out.write(TELLING_BYTES[random.nextInt(TELLING_BYTES.length)]);
        case 3 -> out.write(bytes, other, random.nextInt(bytes.length - other + 1));
        default -> {}
      }
      out.write(bytes, end, bytes.length - end);
      bytes = out.toByteArray();
    }
    return bytes;
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
