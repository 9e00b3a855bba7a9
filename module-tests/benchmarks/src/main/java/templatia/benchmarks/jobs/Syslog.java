package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.DISSECT;
import static templatia.benchmarks.jobs.Contender.MUG;
import static templatia.benchmarks.jobs.Contender.REGEX;
import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import com.google.mu.util.StringFormat;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.opensearch.dissect.DissectParser;
import templatia.api.Template;

/** A syslog line, whose process id may be left out. */
final class Syslog {
  record Message(
      LocalDateTime time, String host, String app, Optional<Integer> pid, String content) {}

  private static final int YEAR = 2031;
  private static final DateTimeFormatter TIME =
      new DateTimeFormatterBuilder()
          .appendPattern("MMM d HH:mm:ss")
          .parseDefaulting(ChronoField.YEAR, YEAR)
          .toFormatter(Locale.ENGLISH);

  private Syslog() {}

  static Work<String> parsing() {
    Template<Message> template =
        Template.of(
            Message.class,
            "{time:MMM d HH:mm:ss|year:" + YEAR + "} {host} {app}[[{pid}]]?: {content}");
    Pattern regex =
        Pattern.compile("(\\w{3} \\d+ \\S{8}) (\\S+) ([^:\\[]+)(?:\\[(\\d+)\\])?: (.*)");
    StringFormat mug = new StringFormat("{month} {day} {clock} {host} {source}: {content}");
    DissectParser dissect =
        new DissectParser("%{time} %{+time} %{+time} %{host} %{source}: %{content}", " ");
    return new Work<>(Samples.of(Syslog::line))
        .with(TEMPLATIA, template::parse)
        .with(REGEX, line -> parse(regex, line))
        .with(MUG, line -> parse(mug, line))
        .with(DISSECT, line -> parse(dissect, line));
  }

  private static String line(Samples some) {
    LocalDateTime time = LocalDateTime.of(YEAR, 6, 1, 0, 0).plusSeconds(some.number(0, 5_000_000));
    String pid = some.number(0, 3) == 0 ? "" : "[" + some.number(100, 32_000) + "]";
    return TIME.format(time)
        + " "
        + some.word()
        + " "
        + some.word()
        + pid
        + ": "
        + some.words(3, 12, " ");
  }

  private static Message parse(Pattern regex, String line) {
    Matcher found = Hand.match(regex, line);
    return new Message(
        LocalDateTime.parse(found.group(1), TIME),
        found.group(2),
        found.group(3),
        Optional.ofNullable(found.group(4)).map(Integer::valueOf),
        found.group(5));
  }

  private static Message parse(StringFormat mug, String line) {
    return mug.parseOrThrow(
        line,
        (month, day, clock, host, source, content) ->
            message(month + " " + day + " " + clock, host, source, content));
  }

  private static Message parse(DissectParser dissect, String line) {
    Map<String, String> found = dissect.parse(line);
    return message(found.get("time"), found.get("host"), found.get("source"), found.get("content"));
  }

  /** Mug and dissect have no optional parts, so the id is split off by hand. */
  private static Message message(String time, String host, String source, String content) {
    int bracket = source.indexOf('[');
    return new Message(
        LocalDateTime.parse(time, TIME),
        host,
        bracket < 0 ? source : source.substring(0, bracket),
        bracket < 0
            ? Optional.empty()
            : Optional.of(Hand.number(source, bracket + 1, source.length() - 1)),
        content);
  }
}
