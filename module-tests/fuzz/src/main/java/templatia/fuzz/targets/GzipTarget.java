package templatia.fuzz.targets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static templatia.fuzz.targets.Checks.requireEqual;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** What the JDK packs is read, and whatever is read is what the JDK unpacks. */
final class GzipTarget implements Target {
  @Override
  public List<byte[]> seeds() {
    byte[] plain = "one\ntwo two two two\n".getBytes(UTF_8);
    byte[] packed = pack(plain, plain.length);
    // The same member with an extra field, a name and a comment.
    ByteArrayOutputStream named = new ByteArrayOutputStream();
    named.writeBytes(
        new byte[] {0x1F, (byte) 0x8B, 8, 28, 0, 0, 0, 0, 0, 3, 1, 0, 7, 'a', 0, 'b', 0});
    named.write(packed, 10, packed.length - 10);
    return List.of(
        Input.of(List.of(0), packed), Input.of(List.of(0), pack(plain, 6)),
        Input.of(List.of(0), named.toByteArray()), Input.of(List.of(5), plain));
  }

  @Override
  public void run(byte[] bytes) throws IOException {
    Input input = new Input(bytes);
    int memberSize = input.choice() % 64;
    byte[] data = input.rest();
    if (memberSize > 0 && !isGzip(data)) {
      requireSameLines(data, RawLines.read(pack(data, memberSize * 4), ISO_8859_1));
    } else if (isGzip(data)) {
      Outcome<List<String>> lines = RawLines.read(data, ISO_8859_1);
      if (lines.error() == null && !hasMemberAfterPadding(data)) {
        requireSameLines(unpack(data), lines);
      }
    }
  }

  private static byte[] unpack(byte[] data) throws IOException {
    try (InputStream reference = new GZIPInputStream(new ByteArrayInputStream(data))) {
      return reference.readAllBytes();
    }
  }

  /** The JDK stops at zeros between members, and so does not miss the last member's end. */
  private static boolean hasMemberAfterPadding(byte[] data) {
    int end = data.length;
    while (data[end - 1] == 0) {
      end--;
    }
    try {
      return Arrays.equals(unpack(data), unpack(Arrays.copyOf(data, end - 1)));
    } catch (IOException cutShort) {
      return false;
    }
  }

  private static void requireSameLines(byte[] plain, Outcome<List<String>> unpacked) {
    if (!isGzip(plain)) {
      requireEqual(
          RawLines.read(plain, ISO_8859_1).result(),
          unpacked.result(),
          "Packing changes no line",
          new String(plain, ISO_8859_1));
    }
  }

  private static boolean isGzip(byte[] data) {
    return data.length >= 2 && data[0] == 0x1F && data[1] == (byte) 0x8B;
  }

  private static byte[] pack(byte[] plain, int memberSize) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (int start = 0; start == 0 || start < plain.length; start += memberSize) {
      try (OutputStream member = new GZIPOutputStream(packed)) {
        member.write(plain, start, Math.min(memberSize, plain.length - start));
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }
    return packed.toByteArray();
  }
}
