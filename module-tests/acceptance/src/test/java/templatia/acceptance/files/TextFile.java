package templatia.acceptance.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import templatia.api.Template;

/** Reads a string as if it were a file. */
final class TextFile {
  private TextFile() {}

  static <T> T read(Template<T> template, String text) throws IOException {
    return template.reader().read(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  static <T> List<T> lines(Template<T> template, String text) throws IOException {
    try (Stream<T> values =
        template.reader().lines(new ByteArrayInputStream(text.getBytes(UTF_8)))) {
      return values.toList();
    }
  }
}
