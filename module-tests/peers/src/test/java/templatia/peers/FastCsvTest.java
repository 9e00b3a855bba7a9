package templatia.peers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.api.TemplateOption.CSV;
import static templatia.peers.HostileText.CASES;
import static templatia.peers.HostileText.visible;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;

class FastCsvTest {
  record Pair(String left, String right) {
    List<String> cells() {
      return List.of(left, right);
    }
  }

  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Pair HEADER = new Pair("left", "right");

  /** See {@link #fastCsvMissesALineFeedAfterAQuotedCarriageReturn}. */
  private static final Pattern LOSES_A_LINE_END = Pattern.compile("\r\"+\n");

  private final HostileText hostile =
      new HostileText(
          "a", "left", "right", "sep=", ",", ";", "\t", "|", "\"", "\"", "\"\"", "'", "\\", " ",
          "\n", "\r", "\r\n", "#", "=", "-", "@", "\0", "é", "\u00a0", "\u0085", "\u2028", "😀");

  /** Plain {@code csv} turns the guard against formulas off, which no peer has. */
  private static Template<Pair> template(char separator) {
    return Template.of(Pair.class, "{left|csv}" + separator + "{right|csv}", CSV);
  }

  private static List<Pair> ours(Template<Pair> template, String text) throws IOException {
    try (Stream<Pair> rows = template.reader().lines(new StringReader(text))) {
      return rows.toList();
    }
  }

  private static List<Pair> theirs(char separator, String text) throws IOException {
    try (CsvReader<CsvRecord> rows =
        CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text)) {
      return rows.stream().skip(1).map(row -> new Pair(row.getField(0), row.getField(1))).toList();
    }
  }

  private static String written(Template<Pair> template, List<Pair> rows) throws IOException {
    StringWriter out = new StringWriter();
    template.writeLines(out, rows);
    return out.toString();
  }

  private List<Pair> someRows() {
    return Stream.generate(() -> new Pair(hostile.upTo(4), hostile.upTo(4))).limit(4).toList();
  }

  @Test
  void fastCsvReadsWhatIsWritten() throws IOException {
    for (int i = 0; i < CASES; i++) {
      char separator = hostile.oneOf(SEPARATORS);
      List<Pair> rows = someRows();
      String text = written(template(separator), rows);
      assertEquals(rows, theirs(separator, text), visible(text));
      assertEquals(rows, ours(template(separator), text), visible(text));
    }
  }

  @Test
  void whatIsWrittenFollowsTheGrammarOfRfc4180() throws IOException {
    String field = "(?:\"(?:[^\"]|\"\")*+\"|[^\",\r\n]*)";
    for (int i = 0; i < CASES; i++) {
      String text = written(template(','), someRows());
      assertTrue(text.matches("(?:" + field + "," + field + "\r\n){5}"), visible(text));
    }
  }

  @Test
  void whatFastCsvWritesIsRead() throws IOException {
    for (int i = 0; i < CASES; i++) {
      char separator = hostile.oneOf(SEPARATORS);
      var builder =
          CsvWriter.builder()
              .fieldSeparator(separator)
              .lineDelimiter(
                  hostile.oneOf(List.of(LineDelimiter.CRLF, LineDelimiter.LF, LineDelimiter.CR)))
              .quoteStrategy(hostile.oneOf(List.of(QuoteStrategies.values())));
      List<Pair> rows = new ArrayList<>(someRows());
      rows.removeIf(row -> mayBeSkipped(row, separator));
      StringWriter out = new StringWriter();
      try (CsvWriter writer = builder.build(out)) {
        writer.writeRecord(HEADER.cells());
        rows.forEach(row -> writer.writeRecord(row.cells()));
      }
      // The header tells the separator.
      assertEquals(rows, ours(template(','), out.toString()), visible(out.toString()));
    }
  }

  private static boolean mayBeSkipped(Pair row, char separator) {
    return (row.left + row.right).matches("[ \t]*")
        || row.equals(HEADER)
        || (row.left + separator + row.right).equals("sep=" + separator);
  }

  @Test
  void anyTextThatBothReadMeansTheSame() throws IOException {
    int compared = 0;
    for (int i = 0; i < 10 * CASES; i++) {
      String text = "left,right\n" + hostile.upTo(5) + "," + hostile.upTo(5);
      if (LOSES_A_LINE_END.matcher(text).find()) {
        continue;
      }
      List<Pair> own;
      List<Pair> other;
      try {
        own = new ArrayList<>(ours(template(','), text));
        other = new ArrayList<>(theirs(',', text));
      } catch (TemplateParseException | CsvParseException refusedByOne) {
        continue;
      }
      own.removeIf(row -> mayBeSkipped(row, ','));
      other.removeIf(row -> mayBeSkipped(row, ','));
      assertEquals(other, own, visible(text));
      compared++;
    }
    assertTrue(compared > CASES, compared + " texts were compared");
  }

  @Test
  void fastCsvMissesALineFeedAfterAQuotedCarriageReturn() throws IOException {
    String text = "left,right\na,\"b\r\"\n";
    assertEquals(List.of(), theirs(',', text));
    assertEquals(List.of(new Pair("a", "b\r")), ours(template(','), text));
  }

  @Test
  void rowsThatSpreadsheetsAddAreSkippedOnlyHere() throws IOException {
    String text = "left,right\n,\nleft,right\nsep=,\na,b\n";
    assertEquals(4, theirs(',', text).size());
    assertEquals(List.of(new Pair("a", "b")), ours(template(','), text));
  }

  @Test
  void valuesThatLookLikeSuchRowsAreQuoted() throws IOException {
    List<Pair> rows = List.of(new Pair("", ""), HEADER, new Pair("sep=", ""));
    String text = written(template(','), rows);
    assertEquals("left,right\r\n\"\",\r\n\"left\",right\r\n\"sep=\",\r\n", text);
    assertEquals(rows, theirs(',', text));
    assertEquals(rows, ours(template(','), text));
  }

  @Test
  void aFormulaKeepsItsApostropheOnlyThere() throws IOException {
    Template<Pair> guarded = Template.of(Pair.class, CSV);
    List<Pair> rows = List.of(new Pair("=1+1", "'a"));
    String text = written(guarded, rows);
    assertEquals(List.of(new Pair("'=1+1", "'a")), theirs(',', text));
    assertEquals(rows, ours(guarded, text));
  }

  @Test
  void anUnclosedQuoteIsAnErrorOnlyHere() throws IOException {
    String text = "left,right\na,\"b\nc,d\n";
    assertEquals(List.of(new Pair("a", "b\nc,d\n")), theirs(',', text));
    assertThrows(TemplateParseException.class, () -> ours(template(','), text));
  }

  @Test
  void blanksAfterAQuoteAndAFinalSeparatorAreForgivenOnlyHere() throws IOException {
    for (String text : List.of("left,right\n\"a\" ,b\n", "left,right\na,b,\n")) {
      assertThrows(CsvParseException.class, () -> theirs(',', text));
      assertEquals(List.of(new Pair("a", "b")), ours(template(','), text));
    }
  }

  @Test
  void aByteOrderMarkThatBeginsALineIsDroppedOnlyHere() throws IOException {
    String text = "left,right\n\uFEFFa,\"b\n\uFEFFc\"\n";
    assertEquals(List.of(new Pair("\uFEFFa", "b\n\uFEFFc")), theirs(',', text));
    assertEquals(List.of(new Pair("a", "b\nc")), ours(template(','), text));
    assertThrows(TemplateRenderException.class, () -> written(template(','), theirs(',', text)));
  }
}
