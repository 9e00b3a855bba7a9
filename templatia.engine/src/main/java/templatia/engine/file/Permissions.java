package templatia.engine.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Who may use a file, carried over to the file that replaces it. */
final class Permissions {
  /** What the system gives any new file. */
  static final Permissions USUAL = new Permissions(null, null);

  private final PosixFileAttributes posix;
  private final List<AclEntry> acl;

  private Permissions(PosixFileAttributes posix, List<AclEntry> acl) {
    this.posix = posix;
    this.acl = acl;
  }

  static Permissions of(Path file) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (posix != null) {
      return new Permissions(posix.readAttributes(), null);
    }
    AclFileAttributeView acl = Files.getFileAttributeView(file, AclFileAttributeView.class);
    return acl == null ? USUAL : new Permissions(null, acl.getAcl());
  }

  /** Keeps the new file private until it has its group, since an open file stays open. */
  FileAttribute<?>[] atCreation() {
    if (posix == null) {
      return new FileAttribute<?>[0];
    }
    Set<PosixFilePermission> mode = new HashSet<>(posix.permissions());
    mode.retainAll(Set.of(OWNER_READ, OWNER_WRITE));
    return new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(mode)};
  }

  void applyTo(Path file) throws IOException {
    if (acl != null) {
      Files.getFileAttributeView(file, AclFileAttributeView.class).setAcl(acl);
    }
    if (posix == null) {
      return;
    }
    PosixFileAttributeView ownership =
        Files.getFileAttributeView(file, PosixFileAttributeView.class, NOFOLLOW_LINKS);
    PosixFileAttributes current = ownership.readAttributes();
    Set<PosixFilePermission> mode = new HashSet<>(posix.permissions());
    try {
      if (!current.group().equals(posix.group())) {
        ownership.setGroup(posix.group());
      }
    } catch (FileSystemException notAllowed) {
      // The rights of the old group must not pass to another one.
      keepOnlyWith(mode, GROUP_READ, OTHERS_READ);
      keepOnlyWith(mode, GROUP_WRITE, OTHERS_WRITE);
      keepOnlyWith(mode, GROUP_EXECUTE, OTHERS_EXECUTE);
    }
    if (!current.permissions().equals(mode)) {
      Files.setPosixFilePermissions(file, mode);
    }
    try {
      if (!current.owner().equals(posix.owner())) {
        ownership.setOwner(posix.owner());
      }
    } catch (FileSystemException ignored) {
      // Only a privileged process may give a file away.
    }
  }

  private static void keepOnlyWith(
      Set<PosixFilePermission> mode, PosixFilePermission right, PosixFilePermission condition) {
    if (!mode.contains(condition)) {
      mode.remove(right);
    }
  }
}
