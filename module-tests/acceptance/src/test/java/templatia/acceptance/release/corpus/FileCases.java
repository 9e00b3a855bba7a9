package templatia.acceptance.release.corpus;

import static templatia.acceptance.release.corpus.CorpusWriter.PARTIAL;
import static templatia.acceptance.release.corpus.Values.AWKWARD;
import static templatia.acceptance.release.corpus.Values.map;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import templatia.acceptance.release.corpus.Types.Cased;
import templatia.acceptance.release.corpus.Types.Code;
import templatia.acceptance.release.corpus.Types.CrLfLine;
import templatia.acceptance.release.corpus.Types.Db;
import templatia.acceptance.release.corpus.Types.Ended;
import templatia.acceptance.release.corpus.Types.Inline;
import templatia.acceptance.release.corpus.Types.Letter;
import templatia.acceptance.release.corpus.Types.Level;
import templatia.acceptance.release.corpus.Types.Line;
import templatia.acceptance.release.corpus.Types.Mixed;
import templatia.acceptance.release.corpus.Types.Noted;
import templatia.acceptance.release.corpus.Types.Numbered;
import templatia.acceptance.release.corpus.Types.Open;
import templatia.acceptance.release.corpus.Types.Page;
import templatia.acceptance.release.corpus.Types.Row;
import templatia.acceptance.release.corpus.Types.Settings;
import templatia.acceptance.release.corpus.Types.Text;
import templatia.acceptance.release.corpus.Types.Words;

/** Where a file's start, its line ends or its name could be mistaken. */
final class FileCases {
  private static final List<String> ENDS =
      List.of("a", "", " ", "a ", "a\t", "a\n", "a\n\n", "\na", "a\r", "a\r\nb", "a\nb", "#a");

  /** Their first bytes are like those of a rotated log, UTF-16, UTF-32 or gzip. */
  private static final List<String> STARTS =
      List.of(
          "\0",
          "\0a",
          "a\0",
          "\0\0a",
          "\0\0\0a",
          "a\0\0\0",
          "\0a\0b\0c",
          "a\0b\0c\0",
          "\0\0\0\0\0\0\0\0a",
          "\0".repeat(64) + "a",
          "\0\0\0a\0\0\0b",
          "ab\0",
          "abc\0def",
          "\ufeffa",
          "\ufffea",
          "\u001f\u008b",
          "?\u0004@\u00048\u0004",
          "\u0004?\u0004@\u00048",
          "-N\u0001",
          "a\u0001b\u0001c\u0001",
          "\u001b[1ma",
          "a\u001a",
          "中文",
          "привет");

  private FileCases() {}

  static void addTo(CorpusWriter corpus) {
    starts(corpus);
    lineEnds(corpus);
    nestedLineEnds(corpus);
    columns(corpus);
    settings(corpus);
  }

  private static void starts(CorpusWriter corpus) {
    corpus.add(Text.class, "{s}", STARTS.stream().map(Text::new).toList());
    corpus.add(Numbered.class, "{s} {n}", STARTS.stream().map(s -> new Numbered(5, s)).toList());
    corpus.add(new Recipe("HandWritten", "", List.of()), STARTS);
    List<Numbered> values =
        List.of(new Numbered(1, "a"), new Numbered(2, "\0b"), new Numbered(3, "\0\0\0\0c"));
    for (String pattern : List.of("{s} {n}", "\0\0{n} {s}", "{n}\0{s}\0", "{s:\0>8}{n}")) {
      corpus.add(Numbered.class, pattern, values);
    }
    corpus.addComponent(Words.class, "", List.of('\0', 'a'));
    for (String name : List.of("x.log.gz", "X.GZ", "x.csv", "x.properties")) {
      corpus.add(Numbered.class, "{n} {s}", values, "file " + name);
    }
  }

  private static void lineEnds(CorpusWriter corpus) {
    List<Numbered> values = ENDS.stream().map(s -> new Numbered(5, s)).toList();
    for (String pattern :
        List.of(
            "{n} {s}",
            "{n} {s}\n",
            "{n} {s}\n\n",
            "{n} {s}\r\n",
            "{n} {s}\r",
            "{n}\r\n{s}\r\n",
            "{n}\r\n{s}",
            "{n}\n{s}\r\n",
            "\n{n} {s}",
            "{n}\n\n{s}",
            "{n} {s|multiline}\n",
            "{n}\n{s|multiline}",
            "{n} {s|greedy}",
            "{n} {s} ",
            "{n}[ {s}\n]?",
            "{n}[\n{s}]?",
            "{n};{s|without:a-z}",
            "{n};{s|length:1:2}",
            "{n};{s|csv}\r\n",
            "{n};{s|escaped}",
            "{n};{s|quoted}\n",
            "{n} {s}{if n=5}\n{/if}",
            "{n} {s}[{'\n'}]?",
            "{n} {s}\n{_}")) {
      corpus.add(Numbered.class, pattern, values);
    }
    for (String option : List.of("LOOSE_SPACES", "ANY_LINE_ORDER")) {
      for (String pattern :
          List.of("n {n}\ns {s}\n", "n {n}\r\ns {s}\r\n", "{n} {s}\n", "{n} {s}")) {
        corpus.add(Numbered.class, pattern, values, option);
      }
    }
    for (String ending : List.of("", ";", "\n", ";\r\n", "\n\n")) {
      corpus.add(new Recipe("HandWritten", ending, List.of()), ENDS);
    }
    corpus.add(
        Code.class,
        "{n} {code}",
        List.of(new Code(5, "ABC"), new Code(5, "AB\n"), new Code(5, "AB ")));
    corpus.addComponent(Words.class, "", List.of('\n', '\r', ' '));
  }

  private static void nestedLineEnds(CorpusWriter corpus) {
    Line line = new Line("k", "v");
    Line empty = new Line("", "");
    corpus.add(Line.class, "", List.of(line, empty, new Line("k", "v ")));
    corpus.add(CrLfLine.class, "", List.of(new CrLfLine("k", "v"), new CrLfLine("k", "")));
    corpus.add(Letter.class, "{first}{second}", List.of(new Letter(line, new CrLfLine("k", "v"))));
    corpus.add(Letter.class, "{second}{first}", List.of(new Letter(empty, new CrLfLine("k", "v"))));
    corpus.add(Row.class, "", List.of(new Ended(1), new Open("a"), new Open("a\n"), new Ended(2)));
    List<Page> pages =
        List.of(
            new Page("t", List.of(), Optional.empty()),
            new Page("", List.of(line), Optional.empty()),
            new Page("t", List.of(line, empty), Optional.empty()),
            new Page("t", List.of(), Optional.of(line)),
            new Page("t", List.of(empty), Optional.of(line)));
    for (String pattern :
        List.of(
            "{title}\n[{lines}]*",
            "[{lines}]*",
            "[{lines}\n]*",
            "{lines|sep:'\n'}",
            "{title};{last}",
            "{title}[;{last}]?",
            "{title}\n[{lines}]*[--\n{last}]?",
            "[{lines.key}={lines.value}\r\n]*",
            "{last|quoted}")) {
      corpus.add(Page.class, pattern, pages, PARTIAL);
    }
    List<Object> lists =
        Stream.of(
                List.of(),
                List.of("a"),
                List.of(""),
                List.of("a", ""),
                List.of("a", "", ""),
                List.of("", "a"),
                List.of("a", " "),
                List.of("a", "b\nc"))
            .map(list -> Values.record(Mixed.class, map("ls", list)))
            .toList();
    for (String pattern :
        List.of(
            "[{ls}\n]*",
            "[{ls}\r\n]*",
            "[{ls|csv}\n]*",
            "x[\n{ls}]*",
            "{ls|sep:'\n'}",
            "{ls|sep:'\n'}\n",
            "[- {ls}\n]*\n")) {
      corpus.add(Mixed.class, pattern, lists, PARTIAL);
    }
  }

  private static void columns(CorpusWriter corpus) {
    List<Numbered> values =
        Stream.of("Ink", "", " Ink", "Ink ", "Green teas", "Green teapot", "😀")
            .map(s -> new Numbered(7, s))
            .toList();
    for (String pattern :
        List.of(
            "{n:04}{s:<10}",
            "{n:04}{s:>10}",
            "{n:04}{s:^10}",
            "{n:04}{s:.<10}",
            "{s:<10}{n:<4}",
            "{n:04}{s:<10}\n",
            "{n:<4}{s}",
            "{n:04}[{s:<10}]?",
            "{n:04}{s:<10|quoted}",
            "{n:04}{s:<10}  ",
            "{s:<10}\n{n:<4}")) {
      corpus.add(Numbered.class, pattern, values);
    }
    corpus.add(Numbered.class, "{n:04} {s:<10}", values, "LOOSE_SPACES");
    List<Noted> notes = List.of(new Noted(7, Optional.empty()), new Noted(7, Optional.of("x")));
    for (String pattern :
        List.of("{n:04}{note:<6}", "{n:04}{note|none:'    '}", "{n:04}[ {note:<6}]?")) {
      corpus.add(Noted.class, pattern, notes);
    }
    corpus.add(Noted.class, "{note|csv}", notes, PARTIAL);
  }

  private static void settings(CorpusWriter corpus) {
    List<String> texts = new ArrayList<>(AWKWARD);
    texts.addAll(
        List.of("#fff", "no. # 5", "a ; b", "[db]", "${HOME}", "C:\\dir\\", "yes", "a = b"));
    corpus.add(Text.class, "", texts.stream().map(Text::new).toList());
    List<Settings> values = new ArrayList<>();
    values.add(
        new Settings(
            "",
            new Db("", 0),
            false,
            Level.INFO,
            List.of(),
            Map.of(),
            Optional.empty(),
            Optional.empty()));
    for (String text : List.of("shop", "a b", "a #b", "\"a\"", "a=b", " a", "a\\")) {
      values.add(
          new Settings(
              text,
              new Db(text, 5432),
              true,
              Level.READ_ONLY,
              List.of("a", text),
              Map.of("k", text),
              Optional.of(Duration.ofSeconds(90)),
              Optional.of(text)));
    }
    corpus.add(Settings.class, "", values);
    corpus.add(Settings.class, "", values, "escape quoted");
    corpus.add(Settings.class, "", values, "KEEP_EMPTY_STRINGS", "ANY_LINE_ORDER", "LOOSE_SPACES");
    corpus.add(Cased.class, "", List.of(new Cased("a", "b", "c", "d")));
    corpus.add(
        Inline.class, "", List.of(new Inline("a b", 1), new Inline("", 2), new Inline("a;b", 3)));
  }
}
