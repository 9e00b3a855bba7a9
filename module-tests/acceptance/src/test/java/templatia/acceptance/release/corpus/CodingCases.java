package templatia.acceptance.release.corpus;

import static templatia.acceptance.release.corpus.Values.AWKWARD;
import static templatia.acceptance.release.corpus.Values.address;
import static templatia.acceptance.release.corpus.Values.map;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import templatia.acceptance.release.corpus.Types.ArrayParts;
import templatia.acceptance.release.corpus.Types.Hit;
import templatia.acceptance.release.corpus.Types.Mixed;
import templatia.acceptance.release.corpus.Types.Numbered;
import templatia.acceptance.release.corpus.Types.Numbers;
import templatia.acceptance.release.corpus.Types.Pair;
import templatia.acceptance.release.corpus.Types.Text;
import templatia.acceptance.release.corpus.Types.Texts;
import templatia.acceptance.release.corpus.Types.Three;
import templatia.acceptance.release.corpus.Types.Times;

/** Awkward text under each coding, and under none. */
final class CodingCases {
  private static final List<String> CODINGS =
      List.of("quoted", "csv", "csv:excel", "escaped", "url", "html", "base64");
  private static final List<String> SEPARATED =
      List.of(
          "y", "", "y;z", "3,5", "y\tz", "y|z", "y z", "v;=1+1", "=1", "'=1", "-7.5", "y\"z", ";",
          "a\nb");

  private CodingCases() {}

  static void addTo(CorpusWriter corpus) {
    List<Text> awkward = AWKWARD.stream().map(Text::new).toList();
    for (String coding : CODINGS) {
      corpus.add(Text.class, "{s|" + coding + "}", awkward);
      corpus.add(Texts.class, "{a|" + coding + "} {b|" + coding + "}", both(SEPARATED));
      corpus.add(Texts.class, "{a};{b|raw}", both(SEPARATED), "escape " + coding);
      corpus.add(Texts.class, "{a};{b}", both(SEPARATED), "escape " + coding);
      corpus.addComponent(
          Mixed.class, "|" + coding, List.of(new Pair("a,\"b\"", -1), new Pair("=", 2)));
      corpus.addComponent(Mixed.class, "|" + coding, List.of(SEPARATED, List.of(""), List.of()));
      corpus.addComponent(Mixed.class, "|sep:;|" + coding, List.of(SEPARATED));
      corpus.addComponent(Mixed.class, "|" + coding, List.of(map("a=b", "c,d", "", "=")));
      corpus.addComponent(
          Numbers.class, "|" + coding, List.of(-7.5, 1e-9, Double.NEGATIVE_INFINITY));
      corpus.addComponent(Numbers.class, ":+,|" + coding, List.of(-7, 1234567));
      corpus.add(Map.class, "{n};{s}", List.of(map("n", -7.5, "s", "-7.5")), "escape " + coding);
      corpus.add(Numbered.class, "{n},{s}", List.of(new Numbered(-7, "'-7")), "escape " + coding);
    }
    for (String separator : List.of(",", ";", "\t", "|", "; ")) {
      for (String last : List.of("csv", "csv:excel")) {
        corpus.add(Texts.class, "{a|csv}" + separator + "{b|" + last + "}", both(SEPARATED));
      }
    }
    corpus.add(
        Three.class,
        "{a|csv};{b|csv},{c|csv}",
        SEPARATED.stream().map(s -> new Three(s, s, s)).toList());
    corpus.addComponent(
        Numbers.class, ":.2f|locale:de-DE|csv:excel", List.of(new BigDecimal("-7.50")));
    corpus.addComponent(
        Times.class, "|csv:excel", List.of(ZoneOffset.ofHours(2), ZoneOffset.ofHours(-2)));
    for (String pattern :
        List.of(
            "<a title=\"{s|html}\">",
            "<a title='{s|html}'>{s|html}</a>",
            "\"{s|escaped}\"",
            "\"{s}\"",
            "{s|quoted|url}",
            "{s|trim|url}.",
            "{s:<6|escaped}|",
            "{s|csv|none:-}")) {
      corpus.add(Text.class, pattern, awkward);
    }
    corpus.addComponent(
        ArrayParts.class, "|base64", List.of(new byte[] {0, -1, 62, -5}, new byte[0]));
    corpus.add(
        Hit.class,
        "{ip} - {user} [{time:dd/MMM/yyyy:HH:mm:ss Z}] \"{request}\" {status} {bytes|none:-} \"{agent}\"",
        Stream.of("curl/8.5", "a \\\"b\\\" \\x16", "a\" \"b", "")
            .map(
                agent ->
                    new Hit(
                        address("192.0.2.7"),
                        "-",
                        OffsetDateTime.parse("2031-05-17T10:05:03+02:00"),
                        "GET /\"x HTTP/1.1",
                        304,
                        Optional.empty(),
                        agent))
            .toList());
  }

  /** Returns pairs with each text in the last place, and in both. */
  private static List<Texts> both(List<String> texts) {
    return texts.stream()
        .flatMap(text -> Stream.of(new Texts("x", text), new Texts(text, text)))
        .toList();
  }
}
