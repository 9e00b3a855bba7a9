package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.AccessLog.TEMPLATE;
import static templatia.benchmarks.jobs.Contender.BY_HAND;
import static templatia.benchmarks.jobs.Contender.DISSECT;
import static templatia.benchmarks.jobs.Contender.MUG;
import static templatia.benchmarks.jobs.Contender.REGEX;
import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import templatia.benchmarks.jobs.AccessLog.Hit;

/** The jobs on an access log: a made-up one, or the one that {@code benchmark.log} names. */
final class AccessJobs {
  private static final int MOST_LINES = 10_000;
  private static final int FILE_LINES = 30_000;

  /** The lines that every contender can read: an IPv4 address, and no quote inside of quotes. */
  private static final Pattern PLAIN =
      Pattern.compile(
          "[0-9.]+ \\S+ \\S+ \\[.{26}\\] \"[^\"]*\" \\d{3} (\\d{1,9}|-) \"[^\"]*\" \"[^\"]*\"");

  private interface Source {
    Stream<Hit> open(Path file) throws IOException;
  }

  private AccessJobs() {}

  private static List<String> logLines() {
    String log = System.getProperty("benchmark.log", "");
    if (log.isEmpty()) {
      return Samples.of(AccessJobs::madeUpLine);
    }
    try (Stream<String> lines = Files.lines(Path.of(log))) {
      List<String> usable =
          lines
              .filter(line -> PLAIN.matcher(line).matches() && TEMPLATE.tryParse(line).isPresent())
              .limit(MOST_LINES)
              .toList();
      if (usable.isEmpty()) {
        throw new IllegalArgumentException(log + " has no line in the combined log format.");
      }
      return usable;
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static String madeUpLine(Samples some) {
    return String.format(
        Locale.ROOT,
        "%d.%d.%d.%d - - [%02d/%s/2031:%02d:%02d:%02d +0000] \"GET /%s HTTP/1.1\" %s %s \"%s\" \"%s\"",
        some.number(1, 223),
        some.number(0, 255),
        some.number(0, 255),
        some.number(1, 254),
        some.number(1, 28),
        some.oneOf("May", "May", "May", "Jun"),
        some.number(0, 23),
        some.number(0, 59),
        some.number(0, 59),
        some.words(1, 6, "/"),
        some.oneOf("200", "200", "200", "304", "404"),
        some.number(0, 14) == 0 ? "-" : some.number(100, 200_000),
        some.number(0, 2) == 0 ? "-" : "http://example.com/" + some.words(1, 6, "/"),
        "Mozilla/5.0 (" + some.words(2, 5, "; ") + ") " + some.words(3, 9, " "));
  }

  static Work<String> parsing() {
    return new Work<>(logLines())
        .with(TEMPLATIA, TEMPLATE::parse)
        .with(BY_HAND, AccessLog::byHand)
        .with(REGEX, AccessLog::byRegex)
        .with(MUG, AccessLog::byMug)
        .with(DISSECT, AccessLog::byDissect);
  }

  static Work<Hit> rendering() {
    return new Work<>(logLines().stream().map(AccessLog::byRegex).toList())
        .with(TEMPLATIA, TEMPLATE::render)
        .with(BY_HAND, AccessLog::concatenate)
        .with(MUG, AccessLog::formatByMug);
  }

  /**
   * Lines that are cut short, lack the last field or the last two, or come from another log. No
   * peer has to convert a value to say no. Dissect takes no part, as it can only throw.
   */
  static Work<String> mismatches() {
    List<String> bad = new ArrayList<>();
    for (String line : logLines()) {
      bad.add(
          switch (bad.size() % 4) {
            case 0 -> line.substring(0, line.length() / 3);
            case 1 -> line.substring(0, line.lastIndexOf("\" \"") + 1);
            case 2 -> line.substring(0, line.lastIndexOf(" \"", line.lastIndexOf("\" \"") - 1));
            default -> "Jun 14 15:16:02 web1 sshd[19937]: connection closed by peer";
          });
    }
    return new Work<>(bad)
        .with(TEMPLATIA, TEMPLATE::tryParse)
        .with(REGEX, line -> Optional.ofNullable(AccessLog.byRegex(line)))
        .with(MUG, line -> Optional.ofNullable(AccessLog.byMug(line)));
  }

  static Work<Path> lines(boolean parallel) {
    return new Work<>(List.of(writeLog()), FILE_LINES)
        .with(TEMPLATIA, file -> digest(TEMPLATE::lines, file, parallel))
        .with(BY_HAND, file -> digest(linesBy(AccessLog::byHand), file, parallel))
        .with(REGEX, file -> digest(linesBy(AccessLog::byRegex), file, parallel))
        .with(MUG, file -> digest(linesBy(AccessLog::byMug), file, parallel))
        .with(DISSECT, file -> digest(linesBy(AccessLog::byDissect), file, parallel));
  }

  private static Path writeLog() {
    List<String> lines = logLines();
    return Samples.file(
        Stream.generate(() -> lines).flatMap(List::stream).limit(FILE_LINES).toList());
  }

  private static Source linesBy(Function<String, Hit> parser) {
    return file -> Files.lines(file).map(parser);
  }

  private static long digest(Source source, Path file, boolean parallel) {
    try (Stream<Hit> hits = source.open(file)) {
      return (parallel ? hits.parallel() : hits)
          .mapToLong(hit -> hit.bytes().orElse(0L) + hit.time().getSecond() + hit.agent().length())
          .sum();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
