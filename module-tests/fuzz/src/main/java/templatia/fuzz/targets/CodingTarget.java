package templatia.fuzz.targets;

import static templatia.fuzz.targets.Checks.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import templatia.api.Template;
import templatia.api.TemplateOption;

/** A coding decodes or rejects any text, and carries any well-formed text. */
final class CodingTarget implements Target {
  record Texts(String a, String b) {}

  private static final List<String> CODINGS =
      List.of(
          "quoted",
          "csv",
          "csv:excel",
          "escaped",
          "url",
          "html",
          "base64",
          "quoted|url",
          "quoted:raw");
  private static final List<String> PATTERNS =
      List.of(
          "{a|@},{b|@}", "{a|@};{b|@}", "{a|@} {b|@}\n", "<{a|@}>[: {b|@}]?", "'{a|@}'\t{b|@}.");

  private final Map<List<?>, Optional<BothPaths<Texts>>> templates = new HashMap<>();

  @Override
  public List<byte[]> seeds() {
    List<String> texts =
        List.of(
            "\"a\\u00e9\\n\"",
            "\"a\"\"b\"",
            "'=1",
            "a\\,",
            "%C3%A9",
            "&amp;&#233;&#x1F600;",
            "w6k=",
            "%22a%22",
            "\"\\x16\"");
    List<byte[]> seeds = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      seeds.add(Input.of(List.of(i, 0, 0), texts.get(i) + "," + texts.get(i), "a, b"));
    }
    return seeds;
  }

  @Override
  public void run(byte[] bytes) {
    Input input = new Input(bytes);
    String coding = input.oneOf(CODINGS);
    String pattern = input.oneOf(PATTERNS).replace("@", coding);
    List<TemplateOption> options = input.flag() ? List.of(TemplateOption.STRICT) : List.of();
    BothPaths<Texts> template =
        templates
            .computeIfAbsent(
                List.of(pattern, options),
                key -> BothPaths.of(Template.builder(Texts.class), pattern, options))
            .orElse(null);
    if (template == null) {
      return;
    }
    Texts value = new Texts(input.text(), input.text());
    template.parse(value.a()).ifPresent(template::requireRoundTrip);
    template.requireRoundTrip(value);
    // HTML has no reference for NUL, and nothing is encoded under raw.
    boolean isBarred =
        coding.endsWith(":raw") || (coding.equals("html") && value.toString().indexOf(0) >= 0);
    if (Checks.isWellFormed(value.toString()) && !isBarred) {
      require(template.render(value).isPresent(), "A coding carries any text", template, value);
    }
  }
}
