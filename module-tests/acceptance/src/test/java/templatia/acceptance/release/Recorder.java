package templatia.acceptance.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import templatia.acceptance.release.api.Signatures;
import templatia.acceptance.release.corpus.CorpusWriter;

/** Records the signatures and the corpus of the jars on the class path, in the given folder. */
public final class Recorder {
  private Recorder() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 1) {
      throw new IllegalArgumentException("Give the folder to write to.");
    }
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Signatures.ofModules().plus(Signatures.ofTypes()).write(folder.resolve(Releases.SIGNATURES));
    CorpusWriter.writeAll(folder);
  }
}
