package templatia.fuzz.targets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static templatia.fuzz.targets.Checks.require;
import static templatia.fuzz.targets.Checks.requireEqual;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;

/**
 * One template on the general path and on the generated one. Each call requires that they agree,
 * and that they throw only what is documented.
 */
final class BothPaths<T> {
  private static final String HOT_AFTER = "templatia.hotAfter";

  private final Template<T> general;
  private final Template<T> generated;
  private final List<TemplateOption> options;

  private BothPaths(Template<T> general, Template<T> generated, List<TemplateOption> options) {
    this.general = general;
    this.generated = generated;
    this.options = options;
  }

  /** Returns nothing for an invalid template. */
  static <T> Optional<BothPaths<T>> of(
      Template.Builder<T> builder, String pattern, List<TemplateOption> options) {
    builder.pattern(pattern).options(options.toArray(TemplateOption[]::new));
    try {
      System.setProperty(HOT_AFTER, "-1");
      Template<T> general = builder.build();
      System.setProperty(HOT_AFTER, "0");
      return Optional.of(new BothPaths<>(general, builder.build(), options));
    } catch (InvalidTemplateException invalid) {
      require(!invalid.problems().isEmpty(), "An invalid template has a problem", pattern);
      Checks.requireIntended(invalid);
      return Optional.empty();
    } finally {
      System.clearProperty(HOT_AFTER);
    }
  }

  Template<T> general() {
    return general;
  }

  boolean reads() {
    return !options.contains(TemplateOption.RENDER_ONLY);
  }

  Optional<T> parse(String text) {
    Outcome<T> parsed = onBoth(template -> template.parse(text), text);
    if (parsed.error() instanceof TemplateParseException error) {
      require(
          error.offset() >= 0 && error.offset() <= text.length(),
          "An error is in the text",
          this,
          text);
    }
    if (!(parsed.error() instanceof TemplateParseException.LimitExceeded)) {
      Outcome<Optional<T>> tried = onBoth(template -> template.tryParse(text), text);
      requireEqual(parsed.result(), tried.value(), "tryParse agrees with parse", this, text);
    }
    return parsed.result();
  }

  Optional<String> render(T value) {
    Outcome<String> rendered = onBoth(template -> template.render(value), value);
    require(
        !(rendered.error() instanceof TemplateParseException), "render only refuses", this, value);
    return rendered.result();
  }

  /** Returns what the value's text reads as, or nothing if it is refused. */
  Optional<T> trip(T value) {
    Optional<String> text = render(value);
    if (text.isEmpty() || !reads()) {
      return Optional.empty();
    }
    Optional<T> back = parse(text.get());
    require(back.isPresent(), "What is rendered is read", this, value, text.get());
    return back;
  }

  void requireRoundTrip(T value) {
    trip(value)
        .ifPresent(
            back -> requireEqual(value, back, "A value comes back", this, general.render(value)));
  }

  /** For a pattern that asks for a loss: it happens once. */
  void requireSettling(T value) {
    trip(value).ifPresent(this::requireRoundTrip);
  }

  void search(String text) {
    onBoth(template -> template.scan(text).toList(), text);
    onBoth(template -> template.replaceAll(text, found -> ""), text);
  }

  /** Returns the values of the good lines. */
  List<T> lines(byte[] file) {
    return onBoth(
            template -> {
              try (Stream<T> values =
                  template
                      .reader()
                      .onBadLine(Checks::requireIntended)
                      .lines(new ByteArrayInputStream(file))) {
                return values.toList();
              }
            },
            new String(file, UTF_8))
        .result()
        .orElse(List.of());
  }

  Optional<T> read(byte[] file) {
    return onBoth(
            template -> template.reader().read(new ByteArrayInputStream(file)),
            new String(file, UTF_8))
        .result();
  }

  private interface Call<T, R> {
    R on(Template<T> template) throws IOException;
  }

  private <R> Outcome<R> onBoth(Call<T, R> call, Object argument) {
    Outcome<R> expected = Outcome.of(() -> call.on(general));
    Outcome<R> found = Outcome.of(() -> call.on(generated));
    requireEqual(expected.toString(), found.toString(), "Generated code agrees", this, argument);
    return expected;
  }

  @Override
  public String toString() {
    return general.pattern() + " " + options;
  }
}
