package templatia.engine.layout.csv;

import java.io.IOException;
import templatia.api.TemplateParseException;
import templatia.engine.layout.entry.LineEndFinder;
import templatia.engine.text.LineBreaks;

/**
 * A line of a table's text, or a row of several.
 *
 * @param number that of its first line
 * @param breakBefore the line end before it
 * @param defect why it cannot be read, or null
 * @param start its index in the text, where that is known
 */
public record CsvLine(
    long number, String text, String breakBefore, TemplateParseException defect, int start) {
  /** Gives the lines of a text in turn. */
  public interface LineSource {
    /** Returns null at the end, and ever after. */
    CsvLine next() throws IOException;
  }

  /** Returns the lines of a string. */
  public static LineSource linesOf(String text) {
    return new LineSource() {
      private final LineEndFinder lineEnds = new LineEndFinder(text);
      private long number;
      private int end;

      @Override
      public CsvLine next() {
        int start = number == 0 ? 0 : LineBreaks.startOfNextLine(text, end);
        if (start == text.length()) {
          return null;
        }
        String breakBefore =
            text.startsWith("\r\n", end) ? "\r\n" : text.startsWith("\r", end) ? "\r" : "\n";
        int first = text.charAt(start) == LineBreaks.BYTE_ORDER_MARK ? start + 1 : start;
        end = lineEnds.from(first);
        return new CsvLine(
            ++number,
            text.substring(first, end),
            first > start && number > 1 ? breakBefore + '\uFEFF' : breakBefore,
            null,
            first);
      }
    };
  }
}
