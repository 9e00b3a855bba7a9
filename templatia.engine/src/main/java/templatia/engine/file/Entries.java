package templatia.engine.file;

import java.io.IOException;

/** A sequence of entries, read on demand. */
interface Entries<T> {
  /** Returns the next entry, or null at the end and ever after. */
  Entry<T> next() throws IOException;
}
