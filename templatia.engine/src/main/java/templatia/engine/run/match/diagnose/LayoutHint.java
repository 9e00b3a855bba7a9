package templatia.engine.run.match.diagnose;

/**
 * Tells the reader of an error that a text for the default template is plainly of another layout.
 */
final class LayoutHint {
  private LayoutHint() {}

  /** Returns a sentence with a space before it, or empty text. */
  static String of(String text) {
    String option = null;
    for (String line : text.lines().map(String::strip).toList()) {
      if (line.matches("(?s)\\[.*\\]\\s*([;#].*)?") || line.startsWith(";")) {
        option = "INI";
      } else if (option == null && line.matches("export\\s+\\w+=.*|[A-Z0-9]+_[A-Z0-9_]+=.*")) {
        option = "DOTENV";
      } else if (option == null
          && (line.startsWith("!") || line.matches("[\\w.-]+ ?:.*|[a-z0-9.]+[_-][\\w.-]+ ?=.*"))) {
        option = "PROPERTIES or INI";
      }
    }
    return option == null
        ? ""
        : " The file seems to have another layout: use the option " + option + ".";
  }
}
