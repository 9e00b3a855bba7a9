package templatia.engine.file.decode;

/**
 * All that was found out about how a text is stored, from the outside in.
 *
 * @param leadingZeros the zero bytes that were skipped before the text and its byte-order mark
 */
public record StoredForm(boolean isGzip, long leadingZeros, Encoding encoding) {
  /** Returns the bytes before the first character, once gzip is undone. */
  long textStart() {
    return leadingZeros + encoding.markLength();
  }
}
