package templatia.engine.file.read;

import java.io.IOException;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.file.decode.LineScanner;
import templatia.engine.file.parse.LineParser;
import templatia.engine.text.Limits;
import templatia.engine.text.LineBreaks;

/**
 * Adds each line that does not match to the record before it.
 *
 * <p>A head is a line that matches, or one of which that cannot be told. A part of a file owns the
 * heads that begin in it, each with all lines up to the next head, even beyond the part's end. The
 * first part also owns the lines before the first head. So every line has one owner.
 */
final class JoinedLineRecords<T> implements LineRecords<T> {
  private final LineScanner scanner;
  private final LineParser<T> parser;

  private final long length;
  private boolean ownsLooseLines;
  private boolean finished;

  /** The head that ended the last record, or null. */
  private LineRecord<T> waiting;

  JoinedLineRecords(LineScanner scanner, LineParser<T> parser, long length, boolean isFirstPart) {

    this.scanner = scanner;
    this.parser = parser;

    this.length = length;
    this.ownsLooseLines = isFirstPart;
  }

  @Override
  public LineRecord<T> next() throws IOException {
    while (!finished) {
      LineRecord<T> line = waiting != null ? waiting : nextLine();
      waiting = null;
      if (line == null || (scanner.offset() >= length && (isHead(line) || !ownsLooseLines))) {
        finished = true;
      } else if (isHead(line)) {
        ownsLooseLines = true;
        return line.defect() != null ? line : withContinuation(line);
      } else if (ownsLooseLines && !LineBreaks.isBlank(line.text())) {
        return line;
      }
    }
    return null;
  }

  private LineRecord<T> withContinuation(LineRecord<T> head) throws IOException {
    StringBuilder text = null;
    long joinedLength = head.text().length();
    long lengthWithoutBlankEnd = 0;
    LineRecord<T> line;
    while ((line = nextLine()) != null && !isHead(line)) {
      joinedLength += 1L + line.text().length();
      if (joinedLength <= Limits.LINE_LENGTH) {
        text = text == null ? new StringBuilder(head.text()) : text;
        text.append('\n').append(line.text());
      }
      if (!LineBreaks.isBlank(line.text())) {
        lengthWithoutBlankEnd = joinedLength;
      }
      if (lengthWithoutBlankEnd > Limits.LINE_LENGTH) {
        // The record's other lines are passed over, if the caller goes on.
        ownsLooseLines = false;
        LimitExceeded defect = LineScanner.tooLong("record with its continuation lines");
        return new LineRecord<>(head.line(), head.text(), true, null, defect);
      }
    }
    waiting = line;
    if (lengthWithoutBlankEnd == 0) {
      return head;
    }
    return new LineRecord<>(
        head.line(), text.substring(0, (int) lengthWithoutBlankEnd), true, head.value(), null);
  }

  private LineRecord<T> nextLine() throws IOException {
    String text = scanner.next();
    if (text == null) {
      return null;
    }
    text = parser.strip(text);
    T value = null;
    TemplateParseException defect = scanner.defect();
    if (!LineBreaks.isBlank(text)) {
      try {
        value = parser.tryLine(text);
      } catch (TemplateParseException undecided) {
        defect = undecided;
      }
    }
    return new LineRecord<>(scanner.number(), text, false, value, defect);
  }

  private static boolean isHead(LineRecord<?> line) {
    return line.value() != null || line.defect() != null;
  }
}
