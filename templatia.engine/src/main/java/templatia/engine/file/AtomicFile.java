package templatia.engine.file;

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
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one step, through a temporary file beside it. */
final class AtomicFile {
  private static final int MAX_LINKS = 40;
  private static final int BLOCK = 64 << 10;

  /** Writes the new file. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** On any failure the old file is untouched, and the temporary one is gone. */
  static void replace(Path file, Content content) throws IOException {
    boolean exists = checkExisting(file);
    Path target = followLinks(file);
    Permissions permissions = exists ? Permissions.of(target) : Permissions.USUAL;
    String random = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
    Path temporary = target.resolveSibling(".templatia-" + random + ".tmp");
    FileChannel channel = create(temporary, permissions, file);
    try {
      try (channel) {
        permissions.applyTo(temporary);
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), BLOCK);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      Files.move(temporary, target, ATOMIC_MOVE, REPLACE_EXISTING);
    } catch (Throwable failure) {
      try {
        Files.deleteIfExists(temporary);
      } catch (IOException e) {
        failure.addSuppressed(e);
      }
      throw failure;
    }
    syncDirectory(target.getParent());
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

  /** Its errors name the caller's file, since the temporary one would mean nothing to them. */
  private static FileChannel create(Path temporary, Permissions permissions, Path file)
      throws IOException {
    try {
      return FileChannel.open(temporary, Set.of(CREATE_NEW, WRITE), permissions.atCreation());
    } catch (NoSuchFileException e) {
      String reason = "the directory " + temporary.getParent() + " does not exist";
      throw because(e, new NoSuchFileException(file.toString(), null, reason));
    } catch (AccessDeniedException e) {
      String reason = "no temporary file may be made in " + temporary.getParent();
      throw because(e, new AccessDeniedException(file.toString(), null, reason));
    }
  }

  private static IOException because(IOException cause, IOException error) {
    error.initCause(cause);
    return error;
  }

  private static void syncDirectory(Path directory) {
    try (FileChannel channel = FileChannel.open(directory)) {
      channel.force(true);
    } catch (IOException | UnsupportedOperationException ignored) {
      // Not every system can sync a directory, and the file is already replaced.
    }
  }
}
