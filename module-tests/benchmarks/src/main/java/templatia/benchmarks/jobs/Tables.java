package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import com.univocity.parsers.csv.CsvWriterSettings;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import templatia.api.Template;
import templatia.api.TemplateOption;

/** A table under {@code CSV}. The peers take their cells by index, which is their fastest way. */
final class Tables<T> {
  record Sale(int id, String name, String note, BigDecimal price, LocalDate day, double weight) {}

  /** Leaves next to nothing to convert. */
  record Person(int id, String name, String street, String city, String mail, long phone) {}

  /** A way to write rows. */
  private interface RowsWay<T> {
    void write(List<T> rows, Writer out) throws IOException;
  }

  private static final int ROWS = 10_000;

  private final Template<T> template;
  private final List<T> rows;
  private final String[] header;
  private final Function<IntFunction<String>, T> fromCells;
  private final Function<T, String[]> toCells;

  private Tables(
      Class<T> type,
      Function<Samples, T> sample,
      Function<IntFunction<String>, T> fromCells,
      Function<T, String[]> toCells) {
    this.template = Template.of(type, TemplateOption.CSV);
    this.rows = Samples.of(ROWS, sample);
    this.header =
        Stream.of(type.getRecordComponents()).map(each -> each.getName()).toArray(String[]::new);
    this.fromCells = fromCells;
    this.toCells = toCells;
  }

  static Tables<Sale> sales() {
    return new Tables<>(
        Sale.class,
        some ->
            new Sale(
                some.number(1, 999_999),
                some.words(1, 3, " "),
                some.words(2, 5, some.oneOf(" ", " ", " ", ", "))
                    + (some.number(0, 9) == 0 ? " 5\"" : ""),
                BigDecimal.valueOf(some.number(1, 999_999), 2),
                LocalDate.of(2031, some.number(1, 12), some.number(1, 28)),
                some.number(1, 999_999) / 1000.0),
        cell ->
            new Sale(
                Integer.parseInt(cell.apply(0)),
                cell.apply(1),
                cell.apply(2),
                new BigDecimal(cell.apply(3)),
                LocalDate.parse(cell.apply(4)),
                Double.parseDouble(cell.apply(5))),
        sale ->
            new String[] {
              Integer.toString(sale.id),
              sale.name,
              sale.note,
              sale.price.toPlainString(),
              sale.day.toString(),
              Double.toString(sale.weight)
            });
  }

  static Tables<Person> people() {
    return new Tables<>(
        Person.class,
        some ->
            new Person(
                some.number(1, 999_999),
                some.words(2, 2, some.oneOf(" ", " ", " ", ", ")),
                some.words(1, 3, " ") + " " + some.number(1, 200),
                some.word(),
                some.word() + "@" + some.host(),
                4_900_000_000L + some.number(0, 99_999_999)),
        cell ->
            new Person(
                Integer.parseInt(cell.apply(0)),
                cell.apply(1),
                cell.apply(2),
                cell.apply(3),
                cell.apply(4),
                Long.parseLong(cell.apply(5))),
        person ->
            new String[] {
              Integer.toString(person.id),
              person.name,
              person.street,
              person.city,
              person.mail,
              Long.toString(person.phone)
            });
  }

  Work<Path> reading() {
    Path file = Samples.file(List.of());
    try {
      template.writeLines(file, rows);
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
    return new Work<>(List.of(file), ROWS)
        .with(TEMPLATIA, Work.reading(this::readByTemplate))
        .with("univocity", Work.reading(this::readByUnivocity))
        .with("FastCSV", Work.reading(this::readByFastCsv));
  }

  private List<T> readByTemplate(Path file) throws IOException {
    List<T> all = new ArrayList<>(ROWS);
    try (Stream<T> values = template.lines(file)) {
      values.forEach(all::add);
    }
    return all;
  }

  private List<T> readByUnivocity(Path file) throws IOException {
    CsvParserSettings settings = new CsvParserSettings();
    settings.setReadInputOnSeparateThread(false);
    settings.setInputBufferSize(1 << 16);
    settings.setHeaderExtractionEnabled(true);
    settings.getFormat().setLineSeparator("\r\n");
    List<T> all = new ArrayList<>(ROWS);
    try (Reader in = Files.newBufferedReader(file)) {
      for (String[] row : new CsvParser(settings).iterate(in)) {
        all.add(fromCells.apply(index -> row[index]));
      }
    }
    return all;
  }

  private List<T> readByFastCsv(Path file) throws IOException {
    List<T> all = new ArrayList<>(ROWS);
    try (CsvReader<CsvRecord> records = CsvReader.builder().ofCsvRecord(file)) {
      records.skipLines(1);
      for (CsvRecord row : records) {
        all.add(fromCells.apply(row::getField));
      }
    }
    return all;
  }

  /** Writes to memory, since only Templatia would wait for a file to reach the disk. */
  Work<List<T>> writing() {
    return new Work<>(List.of(rows), ROWS)
        .with(TEMPLATIA, inMemory((values, out) -> template.writeLines(out, values)))
        .with("univocity", inMemory(this::writeByUnivocity))
        .with("FastCSV", inMemory(this::writeByFastCsv));
  }

  private Function<List<T>, String> inMemory(RowsWay<T> way) {
    return values -> {
      StringWriter out = new StringWriter(100 * ROWS);
      try {
        way.write(values, out);
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
      return out.toString();
    };
  }

  private void writeByUnivocity(List<T> values, Writer out) {
    CsvWriterSettings settings = new CsvWriterSettings();
    settings.getFormat().setLineSeparator("\r\n");
    settings.setQuoteEscapingEnabled(true);
    var writer = new com.univocity.parsers.csv.CsvWriter(out, settings);
    writer.writeRow(header);
    for (T value : values) {
      writer.writeRow(toCells.apply(value));
    }
    writer.close();
  }

  private void writeByFastCsv(List<T> values, Writer out) throws IOException {
    try (CsvWriter writer = CsvWriter.builder().build(out)) {
      writer.writeRecord(header);
      for (T value : values) {
        writer.writeRecord(toCells.apply(value));
      }
    }
  }
}
