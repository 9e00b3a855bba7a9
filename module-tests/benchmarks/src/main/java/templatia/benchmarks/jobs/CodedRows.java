package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import templatia.api.Template;

/** A file of comma-separated rows without a header, in which some cells need quotes. */
final class CodedRows {
  record Sale(int id, String name, String note, BigDecimal price, LocalDate day, double weight) {
    long digest() {
      return id + name.length() + note.length() + price.scale() + day.getYear() + (long) weight;
    }
  }

  private static final int ROWS = 20_000;
  private static final Template<Sale> TEMPLATE =
      Template.of(Sale.class, "{id},{name|csv},{note|csv},{price},{day},{weight}");

  private CodedRows() {}

  static Work<Path> lines() {
    Path file = Samples.file(Samples.of(ROWS, some -> TEMPLATE.render(sale(some))));
    return new Work<>(List.of(file), ROWS)
        .with(TEMPLATIA, Work.reading(CodedRows::byTemplate))
        .with("univocity", Work.reading(CodedRows::byUnivocity))
        .with("FastCSV", Work.reading(CodedRows::byFastCsv));
  }

  private static Sale sale(Samples some) {
    return new Sale(
        some.number(1, 999_999),
        some.words(1, 3, " "),
        some.words(2, 5, some.oneOf(" ", " ", " ", ", ")) + (some.number(0, 9) == 0 ? " 5\"" : ""),
        BigDecimal.valueOf(some.number(1, 999_999), 2),
        LocalDate.of(2031, some.number(1, 12), some.number(1, 28)),
        some.number(1, 999_999) / 1000.0);
  }

  private static long byTemplate(Path file) throws IOException {
    try (Stream<Sale> sales = TEMPLATE.lines(file)) {
      return sales.mapToLong(Sale::digest).sum();
    }
  }

  private static long byUnivocity(Path file) throws IOException {
    CsvParserSettings settings = new CsvParserSettings();
    settings.setReadInputOnSeparateThread(false);
    settings.setInputBufferSize(1 << 16);
    CsvParser parser = new CsvParser(settings);
    long sum = 0;
    try (Reader in = Files.newBufferedReader(file)) {
      for (String[] row : parser.iterate(in)) {
        sum += convert(row[0], row[1], row[2], row[3], row[4], row[5]).digest();
      }
    }
    return sum;
  }

  private static long byFastCsv(Path file) throws IOException {
    long sum = 0;
    try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(file)) {
      for (CsvRecord row : rows) {
        sum +=
            convert(
                    row.getField(0),
                    row.getField(1),
                    row.getField(2),
                    row.getField(3),
                    row.getField(4),
                    row.getField(5))
                .digest();
      }
    }
    return sum;
  }

  private static Sale convert(
      String id, String name, String note, String price, String day, String weight) {
    return new Sale(
        Integer.parseInt(id),
        name,
        note,
        new BigDecimal(price),
        LocalDate.parse(day),
        Double.parseDouble(weight));
  }
}
