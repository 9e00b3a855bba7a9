package templatia.engine.value.coding;

import java.util.List;

/** Finds a coding by the name of its modifier. */
public final class Codings {
  private static final List<String> NAMES =
      List.of("quoted", "csv", "escaped", "url", "html", "base64");

  private Codings() {}

  /** Returns the name of every coding. */
  public static List<String> names() {
    return NAMES;
  }

  /**
   * Returns the coding of that name, or null if there is none.
   *
   * @throws IllegalArgumentException with a clause, if the arguments do not suit it
   */
  public static Coding create(String name, List<String> arguments) {
    Coding coding =
        switch (name) {
          case "quoted" -> has(name, "raw", arguments) ? new RawQuotedCoding() : new QuotedCoding();
          case "csv" -> new CsvCoding(has(name, "excel", arguments));
          case "escaped" -> new EscapedCoding();
          case "url" -> new UrlCoding();
          case "html" -> new HtmlCoding();
          case "base64" -> new Base64Coding();
          default -> null;
        };
    if (coding != null && !name.equals("csv") && !name.equals("quoted") && !arguments.isEmpty()) {
      throw new IllegalArgumentException(name + " takes no argument");
    }
    return coding;
  }

  private static boolean has(String name, String argument, List<String> arguments) {
    if (!arguments.isEmpty() && !arguments.equals(List.of(argument))) {
      throw new IllegalArgumentException(
          name + " takes no argument but " + argument + ", as in " + name + ":" + argument);
    }
    return !arguments.isEmpty();
  }
}
