package templatia.engine.layout.values;

import java.util.List;
import java.util.Objects;
import templatia.api.TemplateRenderException;
import templatia.engine.layout.entry.KeyedEntry;

/** Goes between entries and values. */
public interface EntryBinding {
  /** What some entries gave. */
  interface BoundEntries {
    /** Returns their value, made anew at each call. */
    Object value();

    /** Reports what must change for them to give another value than the old one. */
    void compare(Object old, Object value, EntryChanges changes);
  }

  /** Sorts entries by their keys. This, or making the value, throws if they are not valid. */
  BoundEntries bind(String text, List<KeyedEntry> entries);

  /** Returns a value's settings in the order in which they are written. */
  List<Setting> settings(Object value);

  /** Tells whether two values differ only by the losses that the formats ask for. */
  default boolean isSame(Object value, Object readBack) {
    try {
      return Objects.deepEquals(value, readBack)
          || Setting.areSame(settings(value), settings(readBack));
    } catch (TemplateRenderException hasNoText) {
      return false;
    }
  }
}
