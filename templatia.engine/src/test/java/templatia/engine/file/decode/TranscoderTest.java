package templatia.engine.file.decode;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.MalformedInputException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Three lines of UTF-16, of which the second is half a surrogate pair. */
class TranscoderTest {
  private final InputStream damaged =
      new ByteArrayInputStream(new byte[] {'a', 0, '\n', 0, 0x3D, (byte) 0xD8, '\n', 0, 'c', 0});

  @Test
  void onlyTheBadUnitIsMarked() throws IOException {
    assertArrayEquals(
        new byte[] {'a', '\n', (byte) 0xFF, '\n', 'c'},
        new Transcoder(damaged, UTF_16LE).readAllBytes());
  }

  @Test
  void theJdksReportingReaderLosesTheLineBefore() {
    BufferedReader jdk = new BufferedReader(new InputStreamReader(damaged, UTF_16LE.newDecoder()));
    assertThrows(MalformedInputException.class, jdk::readLine);
  }

  @Test
  void theJdksReplacingReaderJoinsTwoLines() {
    BufferedReader jdk = new BufferedReader(new InputStreamReader(damaged, UTF_16LE));
    assertEquals(List.of("a", "\uFFFDc"), jdk.lines().toList());
  }
}
