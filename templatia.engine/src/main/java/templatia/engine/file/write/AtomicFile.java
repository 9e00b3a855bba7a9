package templatia.engine.file.write;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** Replaces a file in one step, through a temporary file beside it. */
public final class AtomicFile {
  private static final int MAX_LINKS = 40;
  private static final int BLOCK = 64 << 10;

  /** Writes the new file. */
  public interface FileContent {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Something to do with files. */
  public interface FileAction {
    void run() throws IOException;
  }

  private AtomicFile() {}

  /** Replaces the file; with gzip data if its name, or that of a link's target, ends in .gz. */
  static void replace(Path file, FileContent content) throws IOException {
    replace(file, hasGzipName(file) || hasGzipName(followLinks(file)), content, () -> {});
  }

  /**
   * On any failure the old file is untouched, and the temporary one is gone.
   *
   * @param lastCheck runs when the new file is complete, and may throw to keep the old one
   */
  public static void replace(Path file, boolean asGzip, FileContent content, FileAction lastCheck)
      throws IOException {
    boolean exists = checkExisting(file);
    Path target = followLinks(file);
    String random = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
    Path temporary = target.resolveSibling(".templatia-" + random + ".tmp");
    try {
      try (FileChannel channel = create(temporary, exists ? target : null)) {
        write(channel, asGzip, content);
      }
      lastCheck.run();
      Files.move(temporary, target, ATOMIC_MOVE, REPLACE_EXISTING);
    } catch (IOException failure) {
      IOException named = naming(file, failure);
      discard(temporary, named);
      throw named;
    } catch (RuntimeException | Error failure) {
      discard(temporary, failure);
      throw failure;
    }
    syncDirectory(target.getParent());
  }

  private static boolean hasGzipName(Path file) {
    String name = file.toString();
    return name.regionMatches(true, name.length() - ".gz".length(), ".gz", 0, ".gz".length());
  }

  private static void write(FileChannel channel, boolean asGzip, FileContent content)
      throws IOException {
    OutputStream stored = Channels.newOutputStream(channel);
    // Closing frees the deflater, and the channel with it.
    try (GZIPOutputStream gzip = asGzip ? new GZIPOutputStream(stored, BLOCK) : null) {
      OutputStream out = new BufferedOutputStream(asGzip ? gzip : stored, BLOCK);
      content.writeTo(out);
      out.flush();
      if (asGzip) {
        gzip.finish();
      }
      channel.force(true);
    }
  }

  private static void discard(Path temporary, Throwable failure) {
    try {
      if (Files.exists(temporary)) {
        Files.delete(temporary);
      }
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }

  /** Tells whether there is an old file, and refuses one that must not be replaced. */
  private static boolean checkExisting(Path file) throws IOException {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(file, BasicFileAttributes.class);
    } catch (NoSuchFileException absent) {
      return false;
    }
    if (!attributes.isRegularFile()) {
      String reason =
          attributes.isDirectory()
              ? "is a directory, not a file"
              : "is not a regular file, so it cannot be replaced; use renderTo with a Writer";
      throw new FileSystemException(file.toString(), null, reason);
    }
    if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString(), null, "the file is read-only");
    }
    return true;
  }

  /** Unlike {@code toRealPath}, this also follows a link to a file that is yet to be made. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(file.toString(), null, "too many symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** The old file is null if there is none. */
  private static FileChannel create(Path temporary, Path old) throws IOException {
    Path directory = temporary.getParent();
    try {
      return old == null
          ? FileChannel.open(temporary, CREATE_NEW, WRITE)
          : FileAccess.createLike(old, temporary);
    } catch (NoSuchFileException e) {
      String reason = "the directory " + directory + " does not exist";
      throw Files.exists(directory) ? e : new NoSuchFileException(e.getFile(), null, reason);
    } catch (AccessDeniedException e) {
      String reason = "no temporary file may be made in " + directory;
      throw Files.isWritable(directory) ? e : new AccessDeniedException(e.getFile(), null, reason);
    }
  }

  /** Returns the error with the caller's file, since the temporary one means nothing to them. */
  private static IOException naming(Path file, IOException failure) {
    String name = file.toString();
    IOException named;
    if (failure instanceof NoSuchFileException e) {
      named = new NoSuchFileException(name, null, e.getReason());
    } else if (failure instanceof AccessDeniedException e) {
      named = new AccessDeniedException(name, null, e.getReason());
    } else if (failure instanceof FileSystemException e) {
      String reason = Objects.requireNonNullElse(e.getReason(), "it cannot be replaced");
      named = new FileSystemException(name, null, reason);
    } else if (failure.getClass() == IOException.class) {
      named = new FileSystemException(name, null, failure.getMessage());
    } else {
      // Its class tells the caller something, such as that the thread was interrupted.
      return failure;
    }
    named.initCause(failure);
    return named;
  }

  private static void syncDirectory(Path directory) {
    try (FileChannel channel = FileChannel.open(directory)) {
      channel.force(true);
    } catch (IOException | UnsupportedOperationException ignored) {
      // Not every system can sync a directory, and the file is already replaced.
    }
  }
}
