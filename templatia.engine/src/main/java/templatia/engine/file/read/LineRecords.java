package templatia.engine.file.read;

import java.io.IOException;

/** A sequence of entries, read on demand. */
interface LineRecords<T> {
  /** Returns the next entry, or null at the end and ever after. */
  LineRecord<T> next() throws IOException;
}
