package templatia.example;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Ends the app with a message for its user. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Failure(String message) {
    super(message);
  }

  /** Says that an action, such as {@code "read a.log"}, failed. */
  Failure(String action, IOException cause) {
    super("Cannot " + action + ": " + reason(cause) + ".", cause);
  }

  /** Tells whether the output's reader has merely had enough, as {@code head} does. */
  boolean isClosedPipe() {
    return getCause() != null && "Broken pipe".equals(getCause().getMessage());
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason.replaceFirst("\\.$", "");
  }
}
