package templatia.engine.layout.entry;

/**
 * Git's spelling of a section within another: {@code [remote "origin"]} for {@code remote.origin}.
 */
public final class GitSections {
  private static final String OPENING = " \"";

  private GitSections() {}

  public static boolean isOne(String section) {
    return section.endsWith("\"") && section.contains(OPENING);
  }

  /** Returns a section's name as a key has it. */
  public static String dotted(String section) {
    if (!isOne(section)) {
      return section;
    }
    int opening = section.indexOf(OPENING);
    int inner = opening + OPENING.length();
    return section.substring(0, opening)
        + "."
        + section.substring(inner, Math.max(inner, section.length() - 1));
  }

  /** Returns a dotted name in Git's spelling, or as it is if it has none without an escape. */
  public static String spelled(String name) {
    int dot = name.indexOf('.');
    return dot <= 0 || name.indexOf('"') >= 0 || name.indexOf('\\') >= 0
        ? name
        : name.substring(0, dot) + OPENING + name.substring(dot + 1) + '"';
  }
}
