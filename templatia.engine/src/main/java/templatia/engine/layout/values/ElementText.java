package templatia.engine.layout.values;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.model.CollectionFactory;
import templatia.engine.value.field.AbsentText;

/**
 * One of the texts that make up a collection in an INI file: the value of a key that may be
 * repeated, or one line of a continued value.
 *
 * @param isOneElement whether it is a line, which is not split
 */
public record ElementText(
    KeyedEntry entry, int start, int end, String value, boolean isOneElement) {
  /** Returns those of an entry and of the earlier ones with its key. */
  public static List<ElementText> of(String text, LeafCodec codec, KeyedEntry last) {
    List<ElementText> units = new ArrayList<>();
    for (KeyedEntry entry : last.withEarlier()) {
      if (entry.lines == null || isWrappedList(entry, codec)) {
        String value =
            entry.lines == null ? entry.text() : unwrapped(entry.text(), codec.separator.strip());
        units.add(new ElementText(entry, entry.valueStart, entry.valueEnd, value, false));
        continue;
      }
      for (KeyedEntry.TextRange line : entry.lines) {
        int quote = entry.quote != 0 && line.start() == entry.valueStart ? 1 : 0;
        if (line.start() < line.end()) {
          units.add(
              new ElementText(
                  entry,
                  line.start(),
                  line.end(),
                  text.substring(line.start() + quote, line.end() - quote),
                  codec.element != null));
        }
      }
    }
    return units;
  }

  /** A line that ends in the separator is part of a list that was too long for one. */
  private static boolean isWrappedList(KeyedEntry entry, LeafCodec codec) {
    return !codec.separator.isBlank() && entry.value.contains(codec.separator.strip() + "\n");
  }

  /** A line break parts elements also where the separator was forgotten. */
  private static String unwrapped(String lines, String separator) {
    StringBuilder list = new StringBuilder();
    boolean isParted = true;
    for (String line : lines.strip().split("\n+", -1)) {
      list.append(isParted || line.startsWith(separator) ? "" : separator).append(line);
      isParted = line.endsWith(separator);
    }
    return list.toString();
  }

  /** Returns the elements in what was read from this text, as their collection holds them. */
  public List<Object> elementsOf(Object content, LeafCodec collection) {
    List<Object> elements = new ArrayList<>();
    if (isOneElement) {
      elements.add(collection.element.wrap(content));
    } else if (!value.isBlank() && !AbsentText.ABSENT.equals(content)) {
      CollectionFactory.iterate(content).forEachRemaining(elements::add);
    }
    return elements;
  }
}
