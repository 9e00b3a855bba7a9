package templatia.fuzz.targets;

import static templatia.fuzz.targets.Checks.requireEqual;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import templatia.api.Segment;
import templatia.api.Template;
import templatia.api.TemplateOption;

/** Any pattern gives a template or its problems, and a template keeps its promises. */
final class PatternTarget implements Target {
  private static final Pattern MAY_LOSE = Pattern.compile("upper|lower|trim|:[^|}]*[.ef%]");

  @Override
  public List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (List<String> example : Sample.EXAMPLES) {
      seeds.add(Input.of(List.of(1, 0, 0), example.get(0), example.get(1)));
      seeds.add(Input.of(List.of(0, 0, 1), example.get(0), example.get(1)));
    }
    seeds.add(Input.of(List.of(1, 0, 0), "{{{'x'}{# c}{>piece}{0|upper|trim}}}", "{x<a>B}"));
    seeds.add(Input.of(List.of(1, 0, 0), "{dec:*>+9,.2f|locale:de|range:1:}", "****+1,50"));
    seeds.add(
        Input.of(List.of(0, 0, 1), "{a.b:d MMM|as:MonthDay} {c|kv:=|base64}", "1 May YQ===Yg=="));
    seeds.add(Input.of(List.of(1, 0, 2), "{ ${s} ${if b}!${/if} }", "{ a ! }"));
    return seeds;
  }

  @Override
  public void run(byte[] bytes) {
    Input input = new Input(bytes);
    List<TemplateOption> options = input.options();
    int kind = input.choice() % 3;
    String pattern = input.text();
    String text = input.text();
    if (kind == 1) {
      check(Template.mapBuilder(), pattern, options, text);
    } else {
      Template.Builder<Sample> builder = Template.builder(Sample.class);
      check(kind == 0 ? builder : builder.delimiters("${", "}"), pattern, options, text);
    }
  }

  private static <T> void check(
      Template.Builder<T> builder, String pattern, List<TemplateOption> options, String text) {
    BothPaths<T> template =
        BothPaths.of(builder.partial("piece", "<{t}>"), pattern, options).orElse(null);
    if (template == null) {
      return;
    }
    List<String> sources = template.general().segments().stream().map(Segment::source).toList();
    requireEqual(template.general().pattern(), String.join("", sources), "The segments add up");
    if (template.reads()) {
      template.search(text);
      template
          .parse(text)
          .ifPresent(
              MAY_LOSE.matcher(pattern).find() ? template::trip : template::requireRoundTrip);
    }
  }
}
