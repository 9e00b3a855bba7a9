package templatia.engine.file.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static templatia.engine.file.Samples.gzip;
import static templatia.engine.file.Samples.joined;
import static templatia.engine.file.Samples.trickle;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GunzipTest {
  private static final int FLAGS = 3;
  private static final int FIXED_HEADER = 10;

  @ParameterizedTest
  @ValueSource(ints = {0x20, 0x40, 0x80})
  void aReservedFlagIsAnErrorThatTheJdkIgnores(int flag) throws IOException {
    byte[] flagged = member("a");
    flagged[FLAGS] = (byte) flag;
    assertDamaged("its header has a reserved flag set", flagged);
    assertDamaged("its header has a reserved flag set", joined(member("a"), flagged));
    assertEquals("a", text(new GZIPInputStream(trickle(flagged))));
  }

  @Test
  void aHeadersChecksumCoversEveryField() throws IOException {
    byte[] plain = member("a");
    byte[] extraNameAndComment = {2, 0, 'x', 'y', 'n', 0, 'c', 0};
    byte[] header = joined(Arrays.copyOf(plain, FIXED_HEADER), extraNameAndComment);
    header[FLAGS] = 0x1E;
    CRC32 crc = new CRC32();
    crc.update(header);
    byte[] sum = {(byte) crc.getValue(), (byte) (crc.getValue() >> 8)};
    byte[] sound = joined(header, sum, Arrays.copyOfRange(plain, FIXED_HEADER, plain.length));
    assertEquals("a", text(new GZIPInputStream(trickle(sound))));
    assertEquals("aa", text(new Gunzip(trickle(joined(sound, new byte[3], sound)), "")));
    for (int index : new int[] {4, 9, 12, 14, 16, 18, 19}) {
      byte[] damaged = sound.clone();
      damaged[index] ^= 1;
      assertDamaged("its header's checksum is wrong", damaged);
    }
  }

  @Test
  void aLaterMembersDamagedHeaderIsAnErrorWhereTheJdkLosesItsText() throws IOException {
    byte[] second = member("b");
    second[2] = 7;
    byte[] both = joined(member("a"), second);
    assertDamaged("unknown compression method", both);
    assertEquals("a", text(new GZIPInputStream(new ByteArrayInputStream(both))));
  }

  @Test
  void aMemberAfterZerosIsReadWhereTheJdkLosesItsText() throws IOException {
    byte[] padded = joined(joined(member("a"), new byte[40]), member("b"));
    assertEquals("ab", text(new Gunzip(trickle(padded), "")));
    assertEquals("a", text(new GZIPInputStream(new ByteArrayInputStream(padded))));
  }

  @Test
  void aLaterMemberIsWaitedFor() throws IOException {
    InputStream slow = new SequenceInputStream(trickle(member("a")), trickle(member("b")));
    assertEquals("ab", text(new Gunzip(slow, "")));
  }

  private static void assertDamaged(String reason, byte[] packed) {
    assertEquals(
        "The gzip data is damaged: " + reason + ".",
        assertThrows(ZipException.class, () -> text(new Gunzip(trickle(packed), ""))).getMessage());
  }

  private static byte[] member(String text) throws IOException {
    return gzip(text.getBytes(UTF_8));
  }

  private static String text(InputStream in) throws IOException {
    try (in) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
