package templatia.acceptance.release.corpus;

import static templatia.acceptance.release.corpus.CorpusWriter.PARTIAL;
import static templatia.acceptance.release.corpus.Values.address;
import static templatia.acceptance.release.corpus.Values.map;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import templatia.acceptance.release.corpus.Types.Add;
import templatia.acceptance.release.corpus.Types.Bean;
import templatia.acceptance.release.corpus.Types.Booking;
import templatia.acceptance.release.corpus.Types.Color;
import templatia.acceptance.release.corpus.Types.Command;
import templatia.acceptance.release.corpus.Types.Expr;
import templatia.acceptance.release.corpus.Types.Group;
import templatia.acceptance.release.corpus.Types.Level;
import templatia.acceptance.release.corpus.Types.Mixed;
import templatia.acceptance.release.corpus.Types.Move;
import templatia.acceptance.release.corpus.Types.Noted;
import templatia.acceptance.release.corpus.Types.Num;
import templatia.acceptance.release.corpus.Types.Numbered;
import templatia.acceptance.release.corpus.Types.Other;
import templatia.acceptance.release.corpus.Types.Pair;
import templatia.acceptance.release.corpus.Types.Range;
import templatia.acceptance.release.corpus.Types.Say;
import templatia.acceptance.release.corpus.Types.Ssh;
import templatia.acceptance.release.corpus.Types.Stop;
import templatia.acceptance.release.corpus.Types.Texts;
import templatia.acceptance.release.corpus.Types.Theme;
import templatia.acceptance.release.corpus.Types.Three;
import templatia.acceptance.release.corpus.Types.Tree;

/** The pattern's constructs, the options and the builder's settings. */
final class ConstructCases {
  private static final List<Texts> PAIRS =
      List.of(
          new Texts("x", "y"),
          new Texts("", ""),
          new Texts("x", ""),
          new Texts("", "y"),
          new Texts("x", "y-z"),
          new Texts("x-y", "z"),
          new Texts("x y", "z w"),
          new Texts("x", "x"),
          new Texts("x", null),
          new Texts("X", "y\nz"),
          new Texts("#x", "y #z"));
  private static final List<Numbered> NUMBERED =
      List.of(new Numbered(7, "Ink"), new Numbered(0, ""), new Numbered(-100, "a b,c"));

  private ConstructCases() {}

  static void addTo(CorpusWriter corpus) {
    placeholders(corpus);
    sections(corpus);
    options(corpus);
    maps(corpus);
    builder(corpus);
    ownTypes(corpus);
  }

  private static void placeholders(CorpusWriter corpus) {
    for (String pattern :
        List.of(
            "{a}-{b}",
            "{ a }-{ b }",
            "{1}-{0}",
            "{a}-{b}-{a}",
            "{a}-{b?}",
            "{a|greedy}-{b}",
            "{a}-{b|anything}",
            "{a}\n{b|multiline}",
            "{a}-{_}-{b}",
            "{_|default:x} {a};{b}",
            "{{{a}}}{'[x]?'}{# note }\\{b}",
            "[{a}] {b}",
            "{a|word} {b|none:-}",
            "{a|chars:a-z}1{b}",
            "{a|without:-}-{b|length:1:3}",
            "{a|length:1}{b}",
            "{a|upper}-{b|lower}",
            "{a|trim}|{b|default:y}",
            "{a:<4}{b}",
            "{a:>4}{b:*^5}",
            "{a}[-{b}]?",
            "{a|anything}[-{b|default:y}]?",
            "http[{'s'}]?://{a}/{b}",
            "{a} and {b}")) {
      corpus.add(Texts.class, pattern, PAIRS);
    }
    corpus.add(Numbered.class, "{n|range:-100:7}{s|chars:A-Za-z}", NUMBERED);
  }

  private static void sections(CorpusWriter corpus) {
    Pair pair = new Pair("a-b", -1);
    List<Object> values =
        Stream.of(
                map("p", pair),
                map(
                    "s",
                    "x",
                    "n",
                    1,
                    "b",
                    true,
                    "e",
                    Level.WARN,
                    "p",
                    pair,
                    "op",
                    Optional.of(pair),
                    "os",
                    Optional.of("o"),
                    "on",
                    Optional.of(0),
                    "ls",
                    List.of("a", "b c"),
                    "ln",
                    List.of(1, -2),
                    "lp",
                    List.of(pair, new Pair("", 3)),
                    "map",
                    map("k", "v=w", "l", "")))
            .map(given -> Values.record(Mixed.class, given))
            .toList();
    for (String pattern :
        List.of(
            "{s}[:{n|default:1}]?[/{os}]?",
            "[{s}[:{on}]?@]?{e?}",
            "{s}[[{on}]]?: {os}",
            "{p.name}:{p.size}",
            "[{op.name}:{op.size}]?;",
            "[{ls};]*",
            "{s}[ +{ln}]*",
            "[{lp.size} {lp.name}; ]*notes:[ {map.key}={map.value}]*",
            "{s}[ {s}:{ln}]*",
            "{ls|sep:', '} / {ln:02x|sep:':'}",
            "{map|sep:&|kv:':'}",
            "{ls|none:-} {on|none:-} {op|none:x}",
            "{n} {if n=1}mail{else}mails{/if}{if b}!{/if}",
            "{if os}<{os}>{else}-{/if}",
            "{if !ls}none{else}({ls}){/if}",
            "{if e=WARN}!{else if e=INFO}.{else}?{/if}",
            "{if s!=x}({s}){else}X{/if}",
            "{lp|sep:/}")) {
      corpus.add(Mixed.class, pattern, values, PARTIAL);
    }
  }

  private static void options(CorpusWriter corpus) {
    List<Three> users = new ArrayList<>();
    for (int bits = 0; bits < 8; bits++) {
      users.add(
          new Three(
              (bits & 1) > 0 ? "ann" : "",
              (bits & 2) > 0 ? "db1" : "",
              (bits & 4) > 0 ? "sh -l" : ""));
    }
    for (String pattern :
        List.of(
            "{a} {b} {c}",
            "{a}  {b}\t{c}",
            " {a} {b} {c} ",
            "{a} {b} {c}\n",
            "{a} {b}\n{c}",
            "{a} = {b} {c}",
            "{a}[ {b}]? {c}",
            "{a:<5} {b:<5} {c:<5}")) {
      corpus.add(Three.class, pattern, users, "LOOSE_SPACES");
    }
    corpus.add(Texts.class, "{a}: {b}", PAIRS, "LOOSE_SPACES");
    corpus.add(Texts.class, "Key {a}X{b}", PAIRS, "IGNORE_CASE");
    corpus.add(Texts.class, "a={a}\nb={b?}", PAIRS, "ANY_LINE_ORDER");
    corpus.add(
        Texts.class,
        "A {a}\n# note\nB {b}\n",
        PAIRS,
        "ANY_LINE_ORDER",
        "LOOSE_SPACES",
        "IGNORE_CASE");
    corpus.add(Texts.class, "<{a}>", PAIRS, PARTIAL);
    List<Noted> notes =
        Stream.of(null, "", "x").map(note -> new Noted(1, Optional.ofNullable(note))).toList();
    for (String pattern :
        List.of("{n},{note}", "{n}[,{note}]?", "{n},{note|csv}", "{n} {note|quoted}")) {
      corpus.add(Noted.class, pattern, notes);
      corpus.add(Noted.class, pattern, notes, "KEEP_EMPTY_STRINGS");
    }
    corpus.add(Ssh.class, "", List.of(new Ssh("db1", 22), new Ssh("", 2222)));
  }

  private static void maps(CorpusWriter corpus) {
    corpus.add(
        Map.class,
        "{db.name}-{day:yyyyMMdd|as:LocalDate}[.{part|as:int}]?",
        List.of(
            map("db", map("name", "shop"), "day", LocalDate.of(2031, 3, 9)),
            map("db", map("name", "a-b"), "day", LocalDate.of(2031, 3, 9), "part", 2)));
    corpus.add(
        Map.class,
        "{tags|sep:,} {env|kv:=}",
        List.of(map("tags", List.of("a", 1), "env", map("k", "v"))));
    corpus.add(
        Map.class,
        "[{items.name};]*",
        List.of(map(), map("items", List.of(map("name", "a"), map("name", "")))));
    corpus.add(Map.class, "{a}/{b}", List.of(map("a", 1.5), map("a", "x", "b", true)), PARTIAL);
    corpus.add(
        Map.class,
        "{ip|as:java.net.InetAddress}:{port}",
        List.of(map("ip", address("::9"), "port", 80)));
    // An untyped value takes its class's formats, and comes back as a string.
    List<Object> untyped =
        List.of(
            "abc",
            42,
            -7.5,
            new BigDecimal("1234.5"),
            true,
            Level.READ_ONLY,
            LocalDate.of(2031, 3, 9),
            LocalTime.of(9, 5),
            Duration.ofSeconds(90));
    for (String format :
        List.of(
            "05",
            ">8",
            "*^9",
            ",.2f",
            "#x",
            "+",
            ".1%",
            "yes/no",
            "Y/N",
            "kebab",
            "yyyy-MM-dd",
            "yyyy[-MM]",
            "[yyyy/MM/dd][yyyy-MM-dd]",
            "HH:mm[:ss]",
            "d.M.y",
            "short",
            "[0-9]+",
            "\\d+",
            ".*",
            ".+",
            "[a-z]*",
            "int")) {
      corpus.add(
          Map.class,
          "/item/{id:" + format + "}",
          untyped.stream().map(value -> map("id", value)).toList());
    }
  }

  private static void builder(CorpusWriter corpus) {
    corpus.add(Numbered.class, "{>head}: {s}", NUMBERED, "partial head #{>n}", "partial n {n:04}");
    corpus.add(
        Numbered.class, "db { ${n} [0]? ${if n=7}!${/if}(${s}) }", NUMBERED, "delimiters ${ }");
    corpus.add(Numbered.class, "{ID} is NAME", NUMBERED, "token ID n:06", "token NAME s");
    corpus.add(Numbered.class, "{n:06}-{check} {s}", NUMBERED, "computed check");
    corpus.add(Numbered.class, "{n} {left} {s}", NUMBERED, "resolver");
    corpus.add(Numbered.class, "{n} {s}", NUMBERED, "converterOf s");
    corpus.add(Numbered.class, "{n:,} {s}", List.of(new Numbered(1234567, "x")), "locale de-DE");
    // A user's modifier may have the name of one that is built in later.
    for (String modifier : List.of("back", "back:a:b", "secret", "implied:2", "sign:last")) {
      corpus.add(
          Numbered.class,
          "{n|" + modifier + "} {s|" + modifier + "|url}",
          NUMBERED,
          "modifier " + modifier.replaceFirst(":.*", ""));
    }
    corpus.add(
        Theme.class,
        "{text}[{others}]*",
        List.of(new Theme(new Color(0xff7f), List.of(new Color(0xfafafa), new Color(1)))),
        "converter");
  }

  private static void ownTypes(CorpusWriter corpus) {
    corpus.add(
        Command.class,
        "",
        List.of(
            new Move(1, -2), new Say("move 1,2"), new Stop(), new Other("move x"), new Other("")));
    corpus.add(
        Expr.class,
        "",
        List.of(new Num(-1), new Add(new Group(new Add(new Num(1), new Num(2))), new Num(3))));
    corpus.add(
        Tree.class,
        "",
        List.of(
            new Tree(
                "a", Optional.of(new Tree("", Optional.of(new Tree("c d", Optional.empty())))))));
    corpus.add(Level.class, "", List.of(Level.values()));
    corpus.add(Types.Id.class, "", List.of(new Types.Id(7)));
    corpus.add(
        Booking.class,
        "{days} for {guests}",
        List.of(
            new Booking(
                new Range<>(LocalDate.of(2031, 3, 9), LocalDate.of(2031, 4, 1)),
                new Range<>(-1, 2))));
    Bean bean = new Bean();
    bean.name = "a b";
    bean.size = 3;
    corpus.add(Bean.class, "", List.of(bean));
    corpus.add(Bean.class, "{size}:{name}", List.of(bean));
  }
}
