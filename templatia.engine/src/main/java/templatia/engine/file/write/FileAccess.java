package templatia.engine.file.write;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;

/**
 * Who may use a file, carried over to the file that replaces it, so that nobody gains access.
 *
 * <p>Java can neither see nor change a POSIX ACL. Only copying a file carries one over, and nothing
 * in Java takes off one that a new file has inherited from its folder.
 */
final class FileAccess {
  private static final Path GNU_COPY = Path.of("/bin/cp");
  private static final Set<PosixFilePermission> PRIVATE =
      Set.of(OWNER_READ, OWNER_WRITE, OWNER_EXECUTE);

  private FileAccess() {}

  /** Creates an empty file with the permissions of another, and opens it for writing. */
  static FileChannel createLike(Path old, Path fresh) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(old, PosixFileAttributeView.class);
    if (posix != null && old.getFileSystem().equals(FileSystems.getDefault())) {
      return createByCopying(old, posix.readAttributes(), fresh);
    }
    Files.createFile(fresh);
    AclFileAttributeView acl = Files.getFileAttributeView(old, AclFileAttributeView.class);
    if (posix != null) {
      PosixFileAttributes wanted = posix.readAttributes();
      setOwnersAndMode(fresh, wanted, wanted.permissions());
    } else if (acl != null) {
      Files.getFileAttributeView(fresh, AclFileAttributeView.class).setAcl(acl.getAcl());
    }
    return FileChannel.open(fresh, WRITE);
  }

  /** Prepares the file in a private folder, since whoever opened it early could keep it open. */
  private static FileChannel createByCopying(Path old, PosixFileAttributes wanted, Path fresh)
      throws IOException {
    Path folder = fresh.resolveSibling(fresh.getFileName() + ".d");
    Path draft = folder.resolve(fresh.getFileName());
    Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
    FileChannel channel = null;
    try {
      // A umask or a default ACL may have taken rights from the owner too.
      if (!Files.getPosixFilePermissions(folder).containsAll(PRIVATE)) {
        setMode(folder, PRIVATE);
      }
      Set<PosixFilePermission> mode = new HashSet<>(wanted.permissions());
      if (Files.isReadable(old)) {
        Files.copy(old, draft, COPY_ATTRIBUTES);
        dropInheritedAcl(old, draft, mode);
      } else {
        // Its ACL, which may have shut anyone out, cannot be copied.
        Files.createFile(draft);
        mode.retainAll(PRIVATE);
      }
      if (!Files.isWritable(draft)) {
        setMode(draft, PRIVATE);
      }
      channel = FileChannel.open(draft, WRITE, TRUNCATE_EXISTING);
      setOwnersAndMode(draft, wanted, mode);
      Files.move(draft, fresh);
      Files.delete(folder);
      return channel;
    } catch (IOException | RuntimeException failure) {
      try {
        if (channel != null) {
          channel.close();
        }
        Files.deleteIfExists(draft);
        Files.delete(folder);
      } catch (IOException e) {
        failure.addSuppressed(e);
      }
      throw failure;
    }
  }

  /**
   * The copy of a file without an ACL has its folder's default one. The group's rights cap those
   * entries, so they give something away only if the group may do more than everybody. Then GNU cp
   * sets the old file's ACL exactly, which may be none.
   */
  private static void dropInheritedAcl(Path old, Path draft, Set<PosixFilePermission> mode)
      throws IOException {
    if (levelled(mode).containsAll(groupRights(mode))
        || !System.getProperty("os.name").equals("Linux")
        || !Files.isExecutable(GNU_COPY)) {
      return;
    }
    Process copy =
        new ProcessBuilder(
                GNU_COPY.toString(),
                "--attributes-only",
                "--preserve=mode",
                "--",
                old.toString(),
                draft.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    copy.getOutputStream().close();
    try {
      // Another cp, such as BusyBox's, rejects the options. The manual names that limit.
      copy.waitFor();
    } catch (InterruptedException e) {
      copy.destroyForcibly();
      Thread.currentThread().interrupt();
      throw new ClosedByInterruptException();
    }
  }

  private static void setOwnersAndMode(
      Path file, PosixFileAttributes wanted, Set<PosixFilePermission> mode) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    PosixFileAttributes current = view.readAttributes();
    boolean hasGroup = true;
    try {
      if (!current.group().equals(wanted.group())) {
        view.setGroup(wanted.group());
      }
    } catch (FileSystemException notAllowed) {
      hasGroup = false;
    }
    // Under another group, people move between the group and the others.
    setMode(file, hasGroup ? mode : levelled(mode));
    try {
      if (!current.owner().equals(wanted.owner())) {
        view.setOwner(wanted.owner());
      }
    } catch (FileSystemException ignored) {
      // Only a privileged process may give a file away.
    }
  }

  /** This also clears a set-user-ID bit, which new content must not get. */
  private static void setMode(Path file, Set<PosixFilePermission> mode) throws IOException {
    try {
      Files.setPosixFilePermissions(file, mode);
    } catch (FileSystemException refused) {
      // Some file systems give all files one mode.
      if (!Files.getPosixFilePermissions(file).equals(mode)) {
        throw refused;
      }
    }
  }

  private static Set<PosixFilePermission> groupRights(Set<PosixFilePermission> mode) {
    Set<PosixFilePermission> rights = new HashSet<>(mode);
    rights.retainAll(Set.of(GROUP_READ, GROUP_WRITE, GROUP_EXECUTE));
    return rights;
  }

  /** Returns the mode in which the group and the others have only the rights that both had. */
  private static Set<PosixFilePermission> levelled(Set<PosixFilePermission> mode) {
    Set<PosixFilePermission> level = new HashSet<>(mode);
    keepBothOrNeither(level, GROUP_READ, OTHERS_READ);
    keepBothOrNeither(level, GROUP_WRITE, OTHERS_WRITE);
    keepBothOrNeither(level, GROUP_EXECUTE, OTHERS_EXECUTE);
    return level;
  }

  private static void keepBothOrNeither(
      Set<PosixFilePermission> mode, PosixFilePermission one, PosixFilePermission other) {
    if (!mode.contains(one) || !mode.contains(other)) {
      mode.remove(one);
      mode.remove(other);
    }
  }
}
