package templatia.engine.coding;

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
          case "quoted" -> new QuotedCoding();
          case "csv" -> csv(arguments);
          case "escaped" -> new EscapedCoding();
          case "url" -> new UrlCoding();
          case "html" -> new HtmlCoding();
          case "base64" -> new Base64Coding();
          default -> null;
        };
    if (coding != null && !name.equals("csv") && !arguments.isEmpty()) {
      throw new IllegalArgumentException(name + " takes no argument");
    }
    return coding;
  }

  private static Coding csv(List<String> arguments) {
    boolean excel = arguments.equals(List.of("excel"));
    if (!excel && !arguments.isEmpty()) {
      throw new IllegalArgumentException("csv takes no argument but excel, as in csv:excel");
    }
    return new CsvCoding(excel);
  }
}
