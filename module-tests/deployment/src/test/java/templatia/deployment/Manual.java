package templatia.deployment;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The code that the manual shows. */
final class Manual {
  static final Path PROJECT = Path.of("..", "..");

  private Manual() {}

  /** Returns a page's blocks whose opening fence has this label. There must be one. */
  static List<String> blocks(String page, String label) throws IOException {
    List<String> blocks =
        Pattern.compile("(?ms)^```" + Pattern.quote(label) + "\\R(.*?)^```")
            .matcher(Files.readString(PROJECT.resolve("docs").resolve(page)))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertFalse(blocks.isEmpty(), page + " has no block of " + label);
    return blocks;
  }
}
