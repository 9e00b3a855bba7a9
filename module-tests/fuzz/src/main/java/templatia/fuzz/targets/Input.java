package templatia.fuzz.targets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import templatia.api.TemplateOption;

/** A fuzzer's bytes as choices, a byte each, and then texts, with a byte 0xFF between them. */
final class Input {
  private static final byte SEPARATOR = (byte) 0xFF;

  private final byte[] bytes;
  private int position;

  Input(byte[] bytes) {
    this.bytes = bytes;
  }

  static byte[] of(List<Integer> choices, byte[] rest) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    choices.forEach(out::write);
    out.writeBytes(rest);
    return out.toByteArray();
  }

  static byte[] of(List<Integer> choices, String... texts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (String text : texts) {
      out.writeBytes(text.getBytes(UTF_8));
      out.write(SEPARATOR);
    }
    return of(choices, out.toByteArray());
  }

  int choice() {
    return position < bytes.length ? bytes[position++] & 0xFF : 0;
  }

  boolean flag() {
    return choice() % 2 == 1;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(choice() % choices.size());
  }

  /** Takes two choices, with a bit for each option that is no layout. */
  List<TemplateOption> options() {
    int bits = choice() | (choice() << 8);
    List<TemplateOption> options = new ArrayList<>();
    int bit = 1;
    for (TemplateOption option :
        EnumSet.range(TemplateOption.ALLOW_MISSING_PLACEHOLDERS, TemplateOption.IGNORE_UNKNOWN)) {
      if ((bits & bit) != 0) {
        options.add(option);
      }
      bit <<= 1;
    }
    return options;
  }

  /** Bytes that are not UTF-8 give half a surrogate pair. */
  String text() {
    int start = position;
    while (position < bytes.length && bytes[position] != SEPARATOR) {
      position++;
    }
    String text = new String(bytes, start, position - start, UTF_8);
    position = Math.min(bytes.length, position + 1);
    return text.replace('\uFFFD', '\uD83D');
  }

  byte[] rest() {
    return Arrays.copyOfRange(bytes, position, bytes.length);
  }
}
