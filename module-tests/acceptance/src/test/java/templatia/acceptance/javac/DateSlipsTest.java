package templatia.acceptance.javac;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Date formats that work but mislead. */
final class DateSlipsTest extends OnEachJdk {
  private Build withTime(String members) throws IOException {
    return build().app(members).processorPath(Build.TIME);
  }

  @Test
  void eachDrawsAWarningAndTheBuildGoesOn() throws IOException {
    Build build =
        withTime(
            """
            @Templated("{day:YYYY-'W'ww-e}") record Week(LocalDate day) {}
            @Templated("{time:HH:mm:ss.n}") record Nanos(LocalTime time) {}
            @Templated("{at:yyyyMMddHH'Z'|zone:Asia/Tokyo}") record Zulu(Instant at) {}
            @Templated("{days:M/d/y}") record Brief(List<LocalDate> days) {}
            """);
    build.assertMessages("WARNING", "1: isoWeek", "2: write SSS", "3: write XXX", "4: write yy");
    assertTrue(Files.exists(build.output.resolve("app/App$Week.class")));
  }

  @Test
  void strictMakesItAnError() throws IOException {
    withTime(
            """
            @Templated(value = "{day:M/d/y}", options = TemplateOption.STRICT) record Day(LocalDate day) {}
            """)
        .assertErrors("1: write yy");
  }

  @Test
  void thePartsOfADateAreJudgedTogether() throws IOException {
    String parts = "@Templated(\"{day:yyyy}/{day:MM}/{day:dd}\") record Day(LocalDate day) {}";
    withTime(parts).assertSilent();
    build().app(parts).assertSilent();
    withTime(parts.replace("/{day:dd}", "")).assertErrors("1: give no LocalDate");
    withTime(parts.replace("yyyy", "y")).assertMessages("WARNING", "1: write yy");
  }

  @Test
  void itCanBeSuppressed() throws IOException {
    withTime(
            """
            @SuppressWarnings("templatia") @Templated("{day:M/d/y}") record Day(LocalDate day) {}
            """)
        .assertSilent();
  }
}
