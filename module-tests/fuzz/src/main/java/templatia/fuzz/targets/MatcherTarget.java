package templatia.fuzz.targets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static templatia.fuzz.targets.Checks.requireEqual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateRenderException;

/** Any text under known patterns and any options: as a string, in a search and as a file. */
final class MatcherTarget implements Target {
  private final Map<List<?>, Optional<BothPaths<Sample>>> templates = new HashMap<>();

  @Override
  public List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (int i = 0; i < Sample.EXAMPLES.size(); i++) {
      for (int options : List.of(0, 0x0E, 0x10, 0xC0)) {
        seeds.add(Input.of(List.of(options, 0, i, 1), Sample.EXAMPLES.get(i).get(1), "a #b"));
      }
    }
    return seeds;
  }

  @Override
  public void run(byte[] bytes) throws IOException {
    Input input = new Input(bytes);
    List<TemplateOption> options = input.options();
    options.remove(TemplateOption.RENDER_ONLY);
    options.add(TemplateOption.ALLOW_MISSING_PLACEHOLDERS);
    String pattern = input.oneOf(Sample.EXAMPLES).get(0);
    boolean writes = input.choice() % 16 == 1;
    BothPaths<Sample> template =
        templates
            .computeIfAbsent(
                List.of(pattern, options),
                key -> BothPaths.of(Template.builder(Sample.class), pattern, options))
            .orElse(null);
    if (template == null) {
      return;
    }
    String text = input.text();
    template.search(text);
    template.read(text.getBytes(UTF_8));
    template.lines(text.getBytes(UTF_8));
    Optional<Sample> value = template.parse(text);
    Outcome.of(() -> template.general().explain(text))
        .result()
        .ifPresent(
            trace ->
                requireEqual(value.isPresent(), trace.matched(), "A trace agrees", template, text));
    if (value.isPresent()) {
      template.requireRoundTrip(value.get());
      Sample changed = value.get().with(input.text());
      template.requireRoundTrip(changed);
      if (writes) {
        requireFilesReadBack(template, changed);
      }
    }
  }

  private static void requireFilesReadBack(BothPaths<Sample> template, Sample value)
      throws IOException {
    Path file = Files.createTempFile("fuzz", ".txt");
    try {
      try {
        template.general().write(file, value);
        requireEqual(
            Optional.of(value),
            template.read(Files.readAllBytes(file)),
            "A file is read",
            template);
      } catch (TemplateRenderException refused) {
        Checks.requireIntended(refused);
      }
      template.general().writeLines(file, List.of(value, value));
      requireEqual(
          List.of(value, value),
          template.lines(Files.readAllBytes(file)),
          "Lines are read",
          template);
    } catch (TemplateRenderException refused) {
      Checks.requireIntended(refused);
    } finally {
      Files.delete(file);
    }
  }
}
