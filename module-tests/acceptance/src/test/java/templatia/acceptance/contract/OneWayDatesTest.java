package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static templatia.api.TemplateOption.RENDER_ONLY;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import templatia.api.Template;

class OneWayDatesTest {
  record Stamp(OffsetDateTime time) {}

  @Test
  void wholeFormatsWriteWhatTheJdkWritesAlsoWhereItWouldNotReadBack() {
    Random random = new Random(5);
    for (String format :
        List.of(
            "dd/MMM/uuuu:HH:mm:ss Z",
            "EEEE, MMMM d, uu h:mm a XXX",
            "uuuu-MM-dd HH:mm:ss.SSSX",
            "EEE MMM ppd HH:mm uuuu x")) {
      Template<Stamp> template = Template.of(Stamp.class, "{time:" + format + "}", RENDER_ONLY);
      DateTimeFormatter jdk = DateTimeFormatter.ofPattern(format, Locale.ENGLISH);
      for (int round = 0; round < 300; round++) {
        ZoneOffset offset =
            ZoneOffset.ofTotalSeconds(random.nextInt(-9, 10) * (round % 9 == 0 ? 901 : 900));
        OffsetDateTime time =
            OffsetDateTime.of(
                    random.nextInt(1950, 2150),
                    1,
                    1,
                    0,
                    0,
                    0,
                    random.nextInt(1_000_000_000),
                    offset)
                .plusSeconds(random.nextInt(31_000_000));
        assertEquals(jdk.format(time), template.render(new Stamp(time)), format);
      }
    }
  }

  @Test
  void yIsTheYearOfTheEra() {
    Stamp yearZero = new Stamp(OffsetDateTime.of(0, 2, 3, 4, 5, 0, 0, ZoneOffset.UTC));
    assertEquals(
        "0001-02-03 04:05Z",
        Template.of(Stamp.class, "{time:yyyy-MM-dd HH:mmX}", RENDER_ONLY).render(yearZero));
  }
}
