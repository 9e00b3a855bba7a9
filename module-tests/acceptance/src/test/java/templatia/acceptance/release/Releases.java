package templatia.acceptance.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The records of the releases: a folder for each. */
final class Releases {
  static final String SIGNATURES = "signatures.txt";

  private Releases() {}

  static List<Path> folders() throws IOException {
    return list(Path.of("src", "test", "releases"), "");
  }

  static List<Path> corpusFiles() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path folder : folders()) {
      files.addAll(list(folder, ".tsv"));
    }
    return files;
  }

  private static List<Path> list(Path folder, String ending) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> entry.toString().endsWith(ending))
          .filter(entry -> !entry.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    }
  }
}
