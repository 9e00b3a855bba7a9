package templatia.acceptance.release.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import templatia.api.Template;

/** A way to write values, with the way to read them back. Only lines hold several. */
enum Way {
  TEXT,
  FILE,
  LINES;

  /** Returns the text, or the content of the file. Content that is not UTF-8 is an error. */
  String write(Template<Object> template, List<?> values, Path file) throws IOException {
    if (this == TEXT) {
      return template.render(values.get(0));
    } else if (this == FILE) {
      template.write(file, values.get(0));
    } else {
      template.writeLines(file, values);
    }
    return Files.readString(file);
  }

  /** Returns the descriptions of the values. */
  List<String> read(Template<Object> template, String text, Path file) throws IOException {
    if (this == TEXT) {
      return List.of(Description.of(template.parse(text)));
    }
    // Some file systems flush a file that is truncated and written again.
    Files.deleteIfExists(file);
    Files.writeString(file, text);
    if (this == FILE) {
      return List.of(Description.of(template.read(file)));
    }
    try (Stream<Object> values = template.lines(file)) {
      return values.map(Description::of).toList();
    }
  }
}
