package templatia.engine.file.read;

import java.io.IOException;

/** A sequence of records, read on demand. */
interface LineRecords<T> {
  /** Returns the next record, or null at the end and ever after. */
  LineRecord<T> next() throws IOException;
}
