package templatia.engine.layout.edit;

import java.util.Locale;
import java.util.Objects;
import templatia.api.TemplateRenderException;
import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.run.update.PatternUpdate;
import templatia.engine.run.update.TextEdit;
import templatia.engine.text.KeySpelling;
import templatia.engine.value.field.AbsentText;
import templatia.engine.value.scalar.BooleanWords;

/** Gives one value another text, and keeps what it can of the old one. */
public final class ValueEditor {
  private ValueEditor() {}

  /**
   * Returns the text to write for a content, as near to the old text as reads back.
   *
   * @param usual the text that the codec writes
   */
  public static String edited(String old, LeafCodec codec, Object content, String usual) {
    String text = usual;
    if (codec.isBoolean && content instanceof Boolean flag) {
      text = BooleanWords.like(old.strip(), flag, usual);
    } else if (content instanceof Enum<?>
        && old.equals(old.toLowerCase(Locale.ROOT))
        && !old.isBlank()) {
      text = usual.toLowerCase(Locale.ROOT);
    } else if (codec.structure() != null && content != null && !old.isBlank()) {
      text = editedParts(old, codec, content, usual);
    }
    if (text.equals(usual)) {
      return usual;
    }
    Object back = codec.read(text, 0, text.length());
    boolean readsBack =
        back != null
            && !AbsentText.ABSENT.equals(back)
            && (Objects.deepEquals(back, content) || usual.equals(codec.write(back)));
    return readsBack ? text : usual;
  }

  private static String editedParts(String old, LeafCodec codec, Object content, String usual) {
    int start = KeySpelling.skipSpaces(old, 0, old.length());
    int end = KeySpelling.trimSpaces(old, start, old.length());
    String parts = old.substring(start, end);
    PatternUpdate update = new PatternUpdate(codec.structureOf(parts), parts);
    try {
      return update.hasReading()
          ? old.substring(0, start)
              + TextEdit.apply(parts, update.edits(content, 0))
              + old.substring(end)
          : usual;
    } catch (TemplateRenderException onlyAsAWhole) {
      return usual;
    }
  }
}
