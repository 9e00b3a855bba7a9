package templatia.acceptance.release.corpus;

import static templatia.acceptance.release.corpus.CorpusWriter.PARTIAL;
import static templatia.acceptance.release.corpus.Values.address;
import static templatia.acceptance.release.corpus.Values.map;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Currency;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import templatia.acceptance.release.corpus.Types.Addresses;
import templatia.acceptance.release.corpus.Types.ArrayParts;
import templatia.acceptance.release.corpus.Types.Families;
import templatia.acceptance.release.corpus.Types.Level;
import templatia.acceptance.release.corpus.Types.Mixed;
import templatia.acceptance.release.corpus.Types.Nests;
import templatia.acceptance.release.corpus.Types.Numbers;
import templatia.acceptance.release.corpus.Types.Optionals;
import templatia.acceptance.release.corpus.Types.Sequences;
import templatia.acceptance.release.corpus.Types.Sets;
import templatia.acceptance.release.corpus.Types.Unit;
import templatia.acceptance.release.corpus.Types.Version;
import templatia.acceptance.release.corpus.Types.Words;
import templatia.converters.net.Cidr;
import templatia.converters.net.MacAddress;

/** Each type but the dates, with its formats. */
final class TypeCases {
  private TypeCases() {}

  static void addTo(CorpusWriter corpus) {
    numbers(corpus);
    words(corpus);
    containers(corpus);
    addresses(corpus);
  }

  private static void numbers(CorpusWriter corpus) {
    for (String spec :
        List.of(
            "",
            ":d",
            ":05",
            ":+",
            ":#06x",
            ":X",
            ":#o",
            ":#b",
            ":,",
            ":012,d",
            ":*^6",
            ":<5",
            ":0<5",
            ":>+8",
            ":.2f",
            ":.1e",
            ":.0%",
            "|trim",
            "|range:-31:")) {
      corpus.addComponent(Numbers.class, spec, List.of(0, 42, -31, 1234567, Integer.MIN_VALUE));
      corpus.addComponent(Numbers.class, spec, List.of(Long.MAX_VALUE, -1L));
      corpus.addComponent(
          Numbers.class, spec, List.of(BigInteger.TEN.pow(21).negate(), BigInteger.ONE));
    }
    for (String spec : List.of("", ":02x", ":#b")) {
      corpus.addComponent(Numbers.class, spec, List.of(Byte.MIN_VALUE, Byte.MAX_VALUE));
      corpus.addComponent(Numbers.class, spec, List.of(Short.MIN_VALUE, Short.MAX_VALUE));
    }
    for (String spec :
        List.of(
            "", ":f", ":.0f", ":.3f", ":,.2f", ":+09.2f", ":>9.2f", ":e", ":.1e", ":%", ":.1%",
            ":,", ":+", ":12", ":.3")) {
      corpus.addComponent(
          Numbers.class,
          spec,
          List.of(
              0.0,
              -0.0,
              0.041,
              0.125,
              -2450.75,
              Double.valueOf("2e23"),
              1e-7,
              Double.MIN_VALUE,
              Double.NaN,
              Double.NEGATIVE_INFINITY));
      corpus.addComponent(Numbers.class, spec, List.of(0.1f, Float.valueOf("-1.5e10")));
      corpus.addComponent(
          Numbers.class,
          spec,
          Stream.of("0.00", "4.50", "-12500.125", "1E+3", "4.1E-9").map(BigDecimal::new).toList());
    }
    // An exponent must not be read out of what follows a number.
    for (String pattern :
        List.of(
            "{d:.3f}E{n}",
            "{d:.3f}e-{n:02}",
            "{d:.3f}{s|chars:A-Z}{n}",
            "{d:.3f}[E{n|default:0}]?",
            "{d:.1f}E{s}",
            "{dec:.2f}E{s}",
            "{d:6.3f}{s}",
            "{n}-{m}",
            "{n}{e}",
            "{n:,} {s}",
            "{n:,},{s}")) {
      corpus.add(
          Mixed.class,
          pattern,
          Stream.of("E", "2E3", "500 x", "500,x")
              .map(
                  s ->
                      Values.record(
                          Mixed.class,
                          map(
                              "d",
                              4.1,
                              "dec",
                              new BigDecimal("4.10"),
                              "n",
                              2,
                              "m",
                              -9,
                              "s",
                              s,
                              "e",
                              Level.INFO)))
              .toList(),
          PARTIAL);
    }
  }

  private static void words(CorpusWriter corpus) {
    for (String spec : List.of("", ":>12", "|upper", "|lower")) {
      for (List<?> values :
          List.of(
              List.of('a', 'ß', '-'),
              List.of(true, false),
              List.of(Level.values()),
              List.of(Unit.values()),
              List.of(new UUID(0x123e4567e89b12d3L, -1)),
              List.of(
                  Locale.forLanguageTag("de-CH"), Locale.ROOT, Locale.forLanguageTag("zh-Hant-TW")),
              List.of(Currency.getInstance("EUR")),
              List.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1),
              List.of(Path.of("a b.txt")),
              List.of(new Version(1, 20)),
              List.of(new Types.Id(-7)))) {
        corpus.addComponent(Words.class, spec, values);
      }
    }
    for (String spec : List.of(":yes/no", ":Y/N", ":1/0", ":no/yes")) {
      corpus.addComponent(Words.class, spec, List.of(true, false));
    }
    for (String spec : List.of(":lower", ":kebab", ":camel")) {
      corpus.addComponent(Words.class, spec, List.of(Level.values()));
    }
  }

  private static void containers(CorpusWriter corpus) {
    List<Optionals> optionals =
        List.of(
            new Optionals(
                OptionalInt.empty(),
                OptionalLong.empty(),
                OptionalDouble.empty(),
                Optional.empty()),
            new Optionals(
                OptionalInt.of(1),
                OptionalLong.of(-2),
                OptionalDouble.of(0.5),
                Optional.of(LocalDate.of(2031, 3, 9))));
    for (String pattern :
        List.of(
            "",
            "{n},{l},{d},{date}",
            "{n:>4}{l:04|none:'    '}{d:>6.2f}{date:yyyyMMdd}",
            "{n|default:1} {l|none:-}[ {d}]?;{date?}")) {
      corpus.add(Optionals.class, pattern, optionals);
    }
    corpus.add(
        Sets.class,
        "{set} {sorted} {levels:kebab}",
        List.of(
            new Sets(
                new LinkedHashSet<>(List.of("b", "a")),
                new TreeSet<>(List.of(2, -1)),
                EnumSet.allOf(Level.class)),
            new Sets(Set.of(), new TreeSet<>(), EnumSet.noneOf(Level.class))));
    corpus.add(
        Sequences.class,
        "{all}|{deque}|{list}",
        List.of(
            new Sequences(
                List.of(1, 1), new ArrayDeque<>(List.of("a", "b")), new ArrayList<>(List.of(3L)))));
    corpus.add(
        ArrayParts.class,
        "{ints} {texts|sep:/} {bytes}",
        List.of(new ArrayParts(new int[] {1, -2}, new String[] {"a", ""}, new byte[] {-1, 2})));
    corpus.add(
        Nests.class,
        "{series|sep:;|sep:/} {sorted} {rows|sep:;|sep:,} {gaps|none:-}",
        List.of(
            new Nests(
                Map.of("x", List.of(1.0, 2.5)),
                new TreeMap<>(Map.of(2, "b", 1, "a")),
                List.of(List.of(1, 2), List.of(3)),
                List.of(Optional.empty(), Optional.of(-1)))));
  }

  private static void addresses(CorpusWriter corpus) {
    for (String spec : List.of("", "|url", ":>24")) {
      for (List<?> values :
          List.of(
              Stream.of(
                      "192.0.2.1",
                      "0.0.0.0",
                      "::",
                      "2001:db8::9",
                      "2001:db8:0:1:0:0:1:0",
                      "2001:db8::1%2")
                  .map(Values::address)
                  .toList(),
              List.of(
                  new InetSocketAddress(address("192.0.2.1"), 80),
                  new InetSocketAddress(address("2001:db8::1"), 0),
                  InetSocketAddress.createUnresolved("db1", 65535)),
              Stream.of("https://example.com/a%20b?q=1#f", "../a", "", "urn:x:y")
                  .map(URI::create)
                  .toList(),
              List.of(
                  Cidr.parse("192.0.2.0/24"), Cidr.parse("2001:db8::/32"), Cidr.parse("0.0.0.0/0")),
              List.of(MacAddress.parse("00:00:5e:00:53:01")))) {
        corpus.addComponent(Addresses.class, spec, values);
      }
    }
    corpus.addComponent(Families.class, "", List.of(address("192.0.2.1")));
    corpus.addComponent(Families.class, "", List.of(address("2001:db8::9")));
  }
}
