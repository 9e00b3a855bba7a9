package templatia.fuzz.targets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import templatia.api.Template;
import templatia.api.TemplateOption;

/** One placeholder, for a record's component, with any format and any text. */
abstract class ValueTarget<T extends Record> implements Target {
  private static final int MOST_TEMPLATES = 2000;

  /** What follows the placeholder decides where its text may end. */
  private static final List<String> ENDINGS = List.of("", ",{rest}", " {rest}", ":{rest}");

  private static final List<TemplateOption> OPTIONS =
      List.of(
          TemplateOption.ALLOW_MISSING_PLACEHOLDERS,
          TemplateOption.IGNORE_CASE,
          TemplateOption.STRICT);

  private final Class<T> type;
  private final List<List<String>> examples;
  private final Map<List<?>, Optional<BothPaths<T>>> templates = new HashMap<>();

  /** Takes a record with a {@code String rest}, and lines of a placeholder, " = " and a text. */
  ValueTarget(Class<T> type, String examples) {
    this.type = type;
    this.examples = examples.lines().map(line -> List.of(line.split(" = ", 2))).toList();
  }

  /** Tells whether the placeholder may write less than it reads. */
  abstract boolean mayLose(String placeholder);

  @Override
  public final List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (int i = 0; i < examples.size(); i++) {
      seeds.add(Input.of(List.of(i, 0, 0), examples.get(i).get(1)));
      seeds.add(Input.of(List.of(i, 1, 1), examples.get(i).get(1) + ",5", examples.get(i).get(0)));
    }
    return seeds;
  }

  @Override
  public final void run(byte[] bytes) {
    Input input = new Input(bytes);
    String known = input.oneOf(examples).get(0);
    String ending = input.oneOf(ENDINGS);
    List<TemplateOption> options = OPTIONS.subList(0, 1 + input.choice() % OPTIONS.size());
    String text = input.text();
    String given = input.text();
    String placeholder = given.isEmpty() ? known : given;
    String pattern = "{" + placeholder + "}" + ending;
    if (templates.size() > MOST_TEMPLATES) {
      templates.clear();
    }
    BothPaths<T> template =
        templates
            .computeIfAbsent(
                List.of(pattern, options),
                key -> BothPaths.of(Template.builder(type), pattern, options))
            .orElse(null);
    if (template != null) {
      template.search(text);
      template
          .parse(text)
          .ifPresent(mayLose(placeholder) ? template::requireSettling : template::requireRoundTrip);
    }
  }
}
