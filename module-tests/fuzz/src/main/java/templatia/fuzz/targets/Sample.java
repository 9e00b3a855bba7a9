package templatia.fuzz.targets;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import templatia.api.Templated;

/** A component of every kind. A pattern names a few. */
record Sample(
    String s,
    String t,
    int n,
    Long m,
    BigDecimal dec,
    char c,
    boolean b,
    Level e,
    LocalDate day,
    Optional<String> os,
    Optional<Integer> on,
    List<String> ls,
    List<Integer> ln,
    Map<String, String> map,
    Pair p,
    List<Pair> lp,
    Choice v,
    Tree tree) {

  enum Level {
    INFO,
    IN,
    READ_ONLY
  }

  /** Its constructor refuses some values, so a reading can fail late. */
  @Templated("{name}-{size}")
  record Pair(String name, int size) {
    Pair {
      if (size == 13) {
        throw new IllegalArgumentException("no size is 13");
      }
    }
  }

  sealed interface Choice {}

  @Templated("say {text}")
  record Say(String text) implements Choice {}

  @Templated("{x},{y}\n")
  record Move(int x, int y) implements Choice {}

  record Word(String text) implements Choice {}

  @Templated("({label}[;{children}]*)")
  record Tree(String label, List<Tree> children) {}

  /** Patterns, each with a text that it reads. None asks for a loss. */
  static final List<List<String>> EXAMPLES =
      List.of(
          List.of("{s} {t} {n}", "ann db1 7"),
          List.of("{n},{s},{t|anything}", "1,Bolt,2,50"),
          List.of("{s|greedy}-{t} and {os}", "x-y-z and w"),
          List.of("{s}[:{n|default:80}]?[/{os}]?", "web:81/about"),
          List.of(
              "[{day}] {e:kebab} {s}[[{on}]]?: {t|multiline}", "[2031-03-09] in sshd[4]: a # b"),
          List.of("{s} \"{t}\" {m|none:-} \"{os}\"", "a \"GET /\" - \"curl\""),
          List.of("{s|csv};{t|csv:excel};{dec|csv:excel}", "\"a;b\";'=1;-7.5"),
          List.of("{s|quoted} {t|escaped} {os|url}", "\"a #\\n\" b\\ c %41"),
          List.of("{s|quoted:raw} {t}", "\"a\\\"\\x16\" b"),
          List.of("<a title=\"{s|html}\">{t|html}</a>", "<a title=\"&lt;\">1</a>"),
          List.of("{n:04}{s:<6}{b:Y/N}{t:<4}", "0007Ink   Ya   "),
          List.of("{c}{e}:{s|word} {t|chars:a-z|length:1:3}", "xIN:ab cd"),
          List.of("{ls} {ln|sep:'; '} {map|sep:&}", "a,b 1; -2 k=v&l="),
          List.of("[{lp.size} {lp.name}; ]*notes:[ {map.key}={map.value}]*", "2 tea; notes: a=b"),
          List.of("{s}\n[{ls}\n]*", "title\na\nb\n"),
          List.of("name = {s}\r\nsize = {n}\r\n[note = {os}\r\n]?", "name = a\r\nsize = 1\r\n"),
          List.of("Host {s}\nPort {n|default:22}\nTags {ls}", "Host a\nPort 1\nTags x,y"),
          List.of(
              "{n} {if n=1}mail{else}mails{/if}{if b}!{/if}{if os} ({os}){/if}", "3 mails! (x)"),
          List.of("{s}/{t}/{s} {_}.", "a/b/a x."),
          List.of("{p} {lp|sep:/} {v}", "a-1 b-2/c--3 say hi"),
          List.of("{s}: {v}", "a: 1,2\n"),
          List.of("{tree}[ #{s}]?", "(a;(b);(c;(d))) #x"),
          List.of("{s|without:a-z}", "AB"));

  /** Returns this with another text wherever it has one. */
  Sample with(String text) {
    return new Sample(
        s == null || s.isEmpty() ? s : text,
        t == null || t.isEmpty() ? t : new StringBuilder(text).reverse().toString(),
        n,
        m,
        dec,
        c,
        b,
        e,
        day,
        os.map(old -> text),
        on,
        ls.stream().map(old -> text).toList(),
        ln,
        map,
        p,
        lp,
        v,
        tree);
  }
}
