package templatia.engine.layout.entry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A key with its value, or a section's header, and where each stands in the text. */
public final class KeyedEntry {
  /** A stretch of the text. */
  public record TextRange(int start, int end) {}

  /** The section that it is in or opens; empty for none. */
  public String section = "";

  /** Null for a section's header. */
  public String key;

  /** Without quotes and escapes; null for a key that stands alone. */
  public String value;

  /** Its first line's start, and the index after its last line's break. */
  public int start;

  public int end;

  public int keyStart;
  public int keyEnd;

  /** With the quotes. */
  public int valueStart;

  public int valueEnd;

  /** The quote around the value, or 0. */
  public char quote;

  /** Whether a line that came directly after it would continue it. */
  public boolean isOpenEnded;

  /**
   * For a value over several indented lines: the text of each, the key's own line first. Else null.
   */
  public List<TextRange> lines;

  /** The comments between those lines. */
  public List<TextRange> innerComments = List.of();

  /** Whether its key is spelled just as the type has it. */
  public boolean isExact;

  /** The entry before it that is for the same value, or null. */
  public KeyedEntry earlier;

  public String fullKey() {
    return section.isEmpty() ? key : section + "." + key;
  }

  public String text() {
    return value == null ? "" : value;
  }

  /** Returns the entries for the same value up to this one, in order. */
  public List<KeyedEntry> withEarlier() {
    List<KeyedEntry> all = new ArrayList<>();
    for (KeyedEntry entry = this; entry != null; entry = entry.earlier) {
      all.add(entry);
    }
    Collections.reverse(all);
    return all;
  }
}
