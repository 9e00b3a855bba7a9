package templatia.engine.value.field;

import java.util.Objects;
import templatia.api.TypeConverter;
import templatia.engine.text.CodePointSet;
import templatia.engine.value.convert.UntypedConverter;
import templatia.engine.value.scalar.Scalars;

/**
 * Reads and writes the text of one value.
 *
 * @param typeName as a programmer writes it
 * @param padding null if the engine adds none
 * @param width that of the format, whoever pads; else 0
 * @param lossy whether a value may read back as another
 * @param untyped renders a value of any class, for a map or a computed placeholder; else null
 * @param plain the converter before any format
 */
public record FieldCodec(
    String typeName,
    FieldShape shape,
    Padding padding,
    int width,
    AbsentText absence,
    ContentCodec content,
    boolean lossy,
    UntypedConverter untyped,
    TypeConverter<Object> plain) {

  /** Tells whether every range is a string that is its own text. */
  public boolean isPlainText() {
    return content.isBare() && isJustAString();
  }

  /**
   * Tells whether every range is a string under one coding, with nothing else checked or changed.
   */
  public boolean isOnlyCoded() {
    return content.codings().size() == 1 && content.isUnchecked() && isJustAString();
  }

  /** Tells whether it shows only a piece of its value. */
  public boolean isPiece() {
    return content.converter() instanceof PieceConverter;
  }

  /** Returns this field for a piece. The range is left to the whole value. */
  public FieldCodec asPiece(PieceConverter piece) {
    ContentCodec pieced =
        new ContentCodec(
            piece,
            content.words(),
            content.transforms(),
            content.bounds(),
            null,
            content.codings());
    return new FieldCodec(typeName, shape, padding, width, absence, pieced, lossy, untyped, plain);
  }

  private boolean isJustAString() {
    return padding == null
        && absence.none() == null
        && !absence.whenEmpty()
        && (content.converter() instanceof UntypedConverter
            || Scalars.isPlainText(content.converter()));
  }

  /** Returns the value of a range, {@link AbsentText#ABSENT}, or null if it has neither. */
  public Object read(String text, int from, int to) {
    int start = padding == null ? from : padding.contentStart(text, from, to);
    int end = padding == null ? to : padding.contentEnd(text, start, to);
    if (end < to && isEscaped(text, start, end)) {
      end += Character.charCount(padding.fill());
    }
    Object value = absence.read(text, start, end);
    if (value == null) {
      value = content.read(text, start, end);
    }
    // Zero, filled up with zeros, is all padding.
    return value == null && start == end && from < to
        ? content.read(text, from, from + Character.charCount(padding.fill()))
        : value;
  }

  /** Tells whether an escape that began at or after the start goes on at the index. */
  public boolean isEscaped(String text, int start, int index) {
    return !content.codings().isEmpty() && content.outerCoding().isInsideEscape(text, start, index);
  }

  /**
   * Returns the characters before the content that belong to no value: padding, or trimmed ones.
   */
  public CodePointSet leadingMargin() {
    return margin('<');
  }

  /** Returns those after the content. */
  public CodePointSet trailingMargin() {
    return margin('>');
  }

  private CodePointSet margin(char unpadded) {
    CodePointSet trimmed =
        content.transforms().contains(Transform.TRIM) ? CodePointSet.BLANKS : CodePointSet.NONE;
    return padding == null || padding.align() == unpadded ? trimmed : trimmed.with(padding.fill());
  }

  /** Returns where a range goes on after its {@link #leadingMargin}. */
  public int contentStart(String text, int from, int to) {
    return leadingMargin().skip(text, from, to);
  }

  /** Tells whether content that begins at an index is in its coding's quotes. */
  public boolean isQuotedAt(String text, int index) {
    return !content.codings().isEmpty()
        && content.outerCoding().mayQuote()
        && text.startsWith("\"", index);
  }

  /** Returns why {@link #read} rejects the text, as the message of an exception; else null. */
  public RuntimeException fault(String text) {
    if (read(text, 0, text.length()) != null) {
      return null;
    }
    int start = padding == null ? 0 : padding.contentStart(text, 0, text.length());
    int end = padding == null ? text.length() : padding.contentEnd(text, start, text.length());
    return content.fault(text.substring(start, end));
  }

  /** Returns a value as its converter takes it. A map may hold 5L or "5" for {@code as:int}. */
  public Object typed(Object value) {
    if (untyped == null || content.converter().type().isInstance(value)) {
      return value;
    }
    if (isPiece()) {
      return value instanceof PiecedValue.PieceText ? value : plain.parse(untyped.render(value));
    }
    // A string may be in the placeholder's format, but the text of any other value has none.
    String text = untyped.render(value);
    TypeConverter<Object> likelier = value instanceof CharSequence ? content.converter() : plain;
    TypeConverter<Object> other = value instanceof CharSequence ? plain : content.converter();
    Object typed = likelier.parseOrNull(text, 0, text.length());
    typed = typed != null ? typed : other.parseOrNull(text, 0, text.length());
    return typed != null ? typed : likelier.parse(text);
  }

  /** Returns the text of a value, or of none, before padding. Any exception refuses the value. */
  public String unpadded(Object value, Hazards hazards) {
    if (value == null) {
      return absence.text();
    }
    Object typed = typed(value);
    return content.encode(content.plainText(typed), hazards, typed instanceof Number);
  }

  public String pad(String unpadded, Object value) {
    return padding == null ? unpadded : padding.pad(unpadded, value instanceof Number);
  }

  /** Tells whether this field, by itself, would misread the code point at an index of a value. */
  public boolean misreads(String text, int index) {
    return (index == 0 && absence.read(text, 0, text.length()) != null)
        || (padding != null && padding.wouldStrip(text, index));
  }

  /** Tells whether text that was written for a value, or for none, reads back as just that. */
  public boolean readsBack(String text, Object value) {
    if (value == null) {
      return AbsentText.ABSENT.equals(read(text, 0, text.length()));
    }
    if (!lossy && padding == null) {
      return absence.read(text, 0, text.length()) == null;
    }
    Object expected =
        content.converter() instanceof UntypedConverter
            ? content.converter().render(value)
            : typed(value);
    return Objects.deepEquals(expected, read(text, 0, text.length()));
  }
}
