package templatia.acceptance.invalid;

import static templatia.api.TemplateOption.ALLOW_MISSING_PLACEHOLDERS;

import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import templatia.api.Template;

/** Patterns with one mistake each, over a record with a component of every kind. */
final class PatternMistakesTest {
  enum Level {
    LOW,
    HIGH
  }

  record Point(int x, int y) {}

  record All(
      String text,
      int n,
      double ratio,
      boolean on,
      Level level,
      Optional<String> note,
      List<String> list,
      List<List<String>> rows,
      SortedSet<Point> sorted,
      Map<String, Integer> map,
      Point point,
      LocalDate day,
      LocalTime time,
      Instant at,
      Duration span,
      InetAddress ip,
      Date legacy) {}

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "mistakes.txt", delimiterString = " :: ", quoteCharacter = '`')
  void isShownAndExplained(String pattern, String marked, String cause, String remedy) {
    Problem.of(() -> Template.of(All.class, pattern, ALLOW_MISSING_PLACEHOLDERS))
        .marks(marked)
        .says(cause, remedy);
  }
}
