package templatia.engine.file.update;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import templatia.engine.file.write.AtomicFile;
import templatia.engine.text.ParseErrors;

/**
 * Makes the updates of one file take turns. The lock is on a file beside it: the file itself is
 * replaced by each update, and on Unix any thread that reads it would release a lock on it.
 */
final class UpdateLock {
  private static final long PAUSE_NANOS = 2_000_000;

  /** Set while this thread holds a lock of the system. */
  private static final ThreadLocal<Boolean> IS_HOLDING = new ThreadLocal<>();

  private UpdateLock() {}

  /** The target is the file's real path. */
  static void holding(Path file, Path target, AtomicFile.FileAction action) throws IOException {
    // A system lock is the whole JVM's. An interned string is a monitor for all its class loaders.
    String monitor = ("templatia update " + target.toUri()).intern();
    if (Thread.holdsLock(monitor)) {
      throw new IllegalStateException(
          "This thread is updating "
              + ParseErrors.name(file)
              + " already. Make both changes in one update.");
    }
    synchronized (monitor) {
      if (!target.getFileSystem().equals(FileSystems.getDefault())) {
        action.run();
        return;
      }
      String name = target.getFileName().toString();
      // The name must fit the file system's limit, however long the file's own is.
      Path lock =
          target.resolveSibling(
              ".templatia-"
                  + UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8))
                  + ".lock");
      boolean isDone = false;
      while (!isDone) {
        isDone = tryHolding(file, target, lock, action);
      }
    }
  }

  /** Returns false if the lock's last holder has removed its file meanwhile. */
  private static boolean tryHolding(Path file, Path target, Path lock, AtomicFile.FileAction action)
      throws IOException {
    try (FileChannel held = open(file, target, lock)) {
      lock(held);
      // The second channel stays open, as closing it would release the lock.
      try (FileChannel named = openIfThere(lock)) {
        if (named == null || !isLockedHere(named)) {
          return false;
        }
        Boolean wasHolding = IS_HOLDING.get();
        IS_HOLDING.set(true);
        try {
          action.run();
        } finally {
          IS_HOLDING.set(wasHolding);
          remove(lock);
        }
        return true;
      }
    }
  }

  /**
   * Unix sees a deadlock wherever two processes wait for each other, though other threads hold the
   * locks and will release them. It can be a true one only for a thread that holds a lock itself.
   * Any other failure comes again in the next attempt, which does not wait.
   */
  private static void lock(FileChannel channel) throws IOException {
    while (channel.tryLock() == null) {
      try {
        channel.lock();
        return;
      } catch (FileLockInterruptionException interrupted) {
        throw interrupted;
      } catch (IOException seemingDeadlock) {
        if (IS_HOLDING.get() != null) {
          throw seemingDeadlock;
        }
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }

  private static FileChannel open(Path file, Path target, Path lock) throws IOException {
    try {
      // Whoever may write the file must be able to wait for its lock.
      boolean isPosix = Files.getFileAttributeView(target, PosixFileAttributeView.class) != null;
      FileChannel channel = FileChannel.open(lock, CREATE, WRITE, NOFOLLOW_LINKS);
      if (isPosix) {
        share(target, lock);
      }
      return channel;
    } catch (AccessDeniedException denied) {
      throw new AccessDeniedException(
          file.toString(), null, "no lock file may be made in " + lock.getParent());
    }
  }

  private static void share(Path target, Path lock) {
    try {
      PosixFileAttributeView own =
          Files.getFileAttributeView(lock, PosixFileAttributeView.class, NOFOLLOW_LINKS);
      Set<PosixFilePermission> mode = new HashSet<>(Files.getPosixFilePermissions(target));
      mode.add(PosixFilePermission.OWNER_WRITE);
      own.setPermissions(mode);
    } catch (IOException ignored) {
      // It is another user's, who has done this, or it is gone already.
    }
  }

  private static FileChannel openIfThere(Path lock) throws IOException {
    try {
      return FileChannel.open(lock, WRITE, NOFOLLOW_LINKS);
    } catch (NoSuchFileException removed) {
      return null;
    }
  }

  /**
   * The JVM knows its locks by the file, not by its name, so this tells whether two channels have
   * one file.
   */
  private static boolean isLockedHere(FileChannel channel) throws IOException {
    try {
      channel.tryLock();
      return false;
    } catch (OverlappingFileLockException same) {
      return true;
    }
  }

  private static void remove(Path lock) {
    try {
      Files.deleteIfExists(lock);
    } catch (IOException ignored) {
      // One that is left behind is empty, and serves the next update.
    }
  }
}
