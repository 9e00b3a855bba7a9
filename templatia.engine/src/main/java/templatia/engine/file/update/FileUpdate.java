package templatia.engine.file.update;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;
import templatia.engine.file.write.AtomicFile;
import templatia.engine.text.ParseErrors;

/** Reads a file, edits its text and replaces it, while other updates of it wait. */
final class FileUpdate {
  private FileUpdate() {}

  /** Nothing is written if the edit leaves the text as it is. */
  static void run(Template<?> template, Path file, int limit, Function<StoredText, String> edit)
      throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a directory, not a file");
    }
    Path target = file.toRealPath();
    if (!Files.isRegularFile(target)) {
      throw new FileSystemException(
          file.toString(), null, "is not a regular file, so it cannot be updated");
    }
    UpdateLock.holding(
        file,
        target,
        () -> {
          byte[] before = read(target, limit);
          try {
            StoredText stored = new StoredText(template, before, limit, ParseErrors.name(file));
            String edited = edit.apply(stored);
            if (!edited.equals(stored.text())) {
              if (edited.length() > limit) {
                throw new TemplateRenderException(
                    "Cannot update "
                        + ParseErrors.name(file)
                        + ": it would be longer than the limit of "
                        + limit
                        + " characters.",
                    "",
                    null);
              }
              replace(file, stored, stored.encode(edited, template), before);
            }
          } catch (StoredText.CallersError own) {
            throw own.error;
          } catch (TemplateParseException error) {
            throw ParseErrors.inFile(error, ParseErrors.name(file), 1, "");
          }
        });
  }

  /** Reads no more than it takes to see that a text is beyond its limit. */
  private static byte[] read(Path file, int limit) throws IOException {
    long most = Math.min(Integer.MAX_VALUE - 16, 4L * limit + 8);
    if (Files.size(file) <= most) {
      return Files.readAllBytes(file);
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes((int) most);
    }
  }

  private static void replace(Path file, StoredText stored, byte[] bytes, byte[] before)
      throws IOException {
    AtomicFile.replace(
        file,
        stored.isGzip(),
        out -> {
          for (long i = 0; i < stored.leadingZeros(); i++) {
            out.write(0);
          }
          out.write(bytes);
        },
        () -> {
          if (!Files.exists(file)
              || Files.size(file) != before.length
              || !Arrays.equals(Files.readAllBytes(file), before)) {
            throw new FileSystemException(
                file.toString(),
                null,
                "something else wrote it during the update, so it was left as that wrote it");
          }
        });
  }
}
