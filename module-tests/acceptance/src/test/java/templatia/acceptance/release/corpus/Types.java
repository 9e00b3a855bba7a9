package templatia.acceptance.release.corpus;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Currency;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.UUID;
import templatia.api.TemplateOption;
import templatia.api.Templated;
import templatia.converters.net.Cidr;
import templatia.converters.net.MacAddress;

/** The types that the corpus names. They stand for a user's program: add some, but change none. */
final class Types {
  private Types() {}

  record Text(String s) {}

  record Texts(String a, String b) {}

  record Three(String a, String b, String c) {}

  record Numbered(int n, String s) {}

  record Noted(int n, Optional<String> note) {}

  record Numbers(
      byte b, short h, int n, long l, BigInteger big, float f, double d, BigDecimal dec) {}

  record Words(
      char c,
      boolean flag,
      Level level,
      Unit unit,
      UUID id,
      Locale locale,
      Currency currency,
      Charset charset,
      Path path,
      Version version,
      Id wrapped) {}

  record Times(
      Instant instant,
      LocalDate date,
      LocalTime time,
      LocalDateTime local,
      OffsetTime offsetTime,
      OffsetDateTime offset,
      ZonedDateTime zoned,
      Year year,
      YearMonth yearMonth,
      MonthDay monthDay,
      Month month,
      DayOfWeek day,
      Duration duration,
      Period period,
      ZoneOffset zoneOffset,
      ZoneId zone) {}

  record Addresses(InetAddress ip, InetSocketAddress socket, URI uri, Cidr cidr, MacAddress mac) {}

  record Families(Inet4Address v4, Inet6Address v6) {}

  record Optionals(OptionalInt n, OptionalLong l, OptionalDouble d, Optional<LocalDate> date) {}

  record Sets(Set<String> set, SortedSet<Integer> sorted, EnumSet<Level> levels) {}

  record Sequences(Collection<Integer> all, Deque<String> deque, ArrayList<Long> list) {}

  @SuppressWarnings("ArrayRecordComponent") // Descriptions are compared, not records.
  record ArrayParts(int[] ints, String[] texts, byte[] bytes) {}

  record Nests(
      Map<String, List<Double>> series,
      SortedMap<Integer, String> sorted,
      List<List<Integer>> rows,
      List<Optional<Integer>> gaps) {}

  /** A pattern names a few of these components. */
  record Mixed(
      String s,
      String t,
      String u,
      Integer n,
      Integer m,
      double d,
      BigDecimal dec,
      Character c,
      Boolean b,
      Level e,
      LocalDate date,
      InetAddress ip,
      Optional<String> os,
      Optional<Integer> on,
      List<String> ls,
      List<Integer> ln,
      Map<String, String> map,
      Pair p,
      Optional<Pair> op,
      List<Pair> lp,
      Command v,
      Tree tree) {}

  enum Level {
    INFO,
    WARN,
    READ_ONLY
  }

  enum Unit {
    @Templated("m")
    METRE,
    @Templated("ms")
    MILLISECOND,
    @Templated("°C")
    CELSIUS
  }

  record Id(int value) {}

  record Version(int major, int minor) {
    public static Version parse(String text) {
      int dot = text.indexOf('.');
      return new Version(
          Integer.parseInt(text.substring(0, dot)), Integer.parseInt(text.substring(dot + 1)));
    }

    @Override
    public String toString() {
      return major + "." + minor;
    }
  }

  record Color(int rgb) {}

  record Theme(Color text, List<Color> others) {}

  @Templated("{name}-{size}")
  record Pair(String name, int size) {}

  @Templated("{from}..{to}")
  record Range<T>(T from, T to) {}

  record Booking(Range<LocalDate> days, Range<Integer> guests) {}

  @Templated("({label}[;{child}]?)")
  record Tree(String label, Optional<Tree> child) {}

  sealed interface Command {}

  @Templated("move {x},{y}")
  record Move(int x, int y) implements Command {}

  @Templated(value = "say {text}", priority = 1)
  record Say(String text) implements Command {}

  @Templated("stop")
  record Stop() implements Command {}

  record Other(String text) implements Command {}

  sealed interface Expr {}

  @Templated("{left} + {right}")
  record Add(Term left, Expr right) implements Expr {}

  sealed interface Term extends Expr {}

  record Num(int value) implements Term {}

  @Templated("({inner})")
  record Group(Expr inner) implements Term {}

  /** Its constructor refuses what a made-up line end would give it. */
  record Code(int n, String code) {
    Code {
      if (code.length() != 3 || !code.equals(code.toUpperCase(Locale.ROOT))) {
        throw new IllegalArgumentException("a code is three capitals");
      }
    }
  }

  @Templated("{key}: {value}\n")
  record Line(String key, String value) {}

  @Templated("{key}: {value}\r\n")
  record CrLfLine(String key, String value) {}

  record Page(String title, List<Line> lines, Optional<Line> last) {}

  record Letter(Line first, CrLfLine second) {}

  sealed interface Row {}

  @Templated("n {n}\n")
  record Ended(int n) implements Row {}

  @Templated("s {s}")
  record Open(String s) implements Row {}

  record Db(String host, int port) {}

  record Settings(
      String name,
      Db db,
      boolean debug,
      Level level,
      List<String> tags,
      Map<String, String> env,
      Optional<Duration> timeout,
      Optional<String> user) {}

  record Cased(String key, String kEY, String max_size, String maxSize) {}

  @Templated(keyValueSeparator = ": ", fieldSeparator = "; ")
  record Inline(String name, int size) {}

  @Templated(
      value = "Host {host}\nPort {port|default:22}",
      options = {TemplateOption.ANY_LINE_ORDER, TemplateOption.IGNORE_CASE})
  record Ssh(String host, int port) {}

  record Hit(
      InetAddress ip,
      String user,
      OffsetDateTime time,
      String request,
      int status,
      Optional<Long> bytes,
      String agent) {}

  static class Named {
    String name = "";
  }

  static final class Bean extends Named {
    int size;
  }
}
