package templatia.engine;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import templatia.api.Segment;
import templatia.api.Template;
import templatia.engine.bind.build.Binder;
import templatia.engine.bind.context.PlanPurpose;
import templatia.engine.bind.context.PlanVariant;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.file.parse.FileTemplate;
import templatia.engine.plan.LineEnds;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Tolerance;
import templatia.engine.run.generate.renderer.GeneratedRenderer;
import templatia.engine.run.render.Renderer;
import templatia.engine.syntax.Segments;

/** The engine's template: plans, and the matcher and the renderer that run them. */
@SuppressWarnings("serial") // No field is written: see writeReplace.
final class BoundTemplate<T> implements Template<T>, FileTemplate<T>, Serializable {
  private static final long serialVersionUID = 1;

  private final TemplateRecipe recipe;

  private final Plan writing;
  private final PlanParser parser;
  private final HotPaths hot;

  // Made on first use. A race makes one twice, which does no harm.
  private volatile HotPaths scanning;
  private volatile LineEnds lineEnds;
  private volatile Template<T> settings;
  private volatile Template<T> withFinalBreak;
  private volatile Template<T> asSaved;

  BoundTemplate(TemplateRecipe recipe) {
    this.recipe = recipe;
    this.writing = Binder.bind(recipe, PlanPurpose.MAIN);
    PlanPurpose purpose = writing.hasRows() ? PlanPurpose.ROWS : PlanPurpose.MAIN;
    Plan reading = writing.hasRows() ? Binder.bind(recipe, purpose) : writing;
    this.parser = new PlanParser(recipe, PlanVariant.of(purpose), new HotPaths(writing, reading));
    this.hot = parser.hot;
  }

  private BoundTemplate(BoundTemplate<T> exact, PlanVariant variant) {
    this.recipe = exact.recipe;
    this.writing = exact.writing;
    this.parser = exact.parser.as(variant);
    this.hot = exact.hot;
    this.settings = this;
  }

  @Override
  public String render(T value) {
    GeneratedRenderer fast = hot.renderer();
    String text = fast == null || value == null ? null : fast.render(value);
    return text != null ? text : renderer().render(value);
  }

  @Override
  public T parse(CharSequence text) {
    return cast(parser.parse(input(text)));
  }

  @Override
  public Optional<T> tryParse(CharSequence text) {
    return Optional.ofNullable(cast(parser.parseOrNull(input(text))));
  }

  @Override
  public Stream<T> scan(CharSequence text) {
    return StreamSupport.stream(searcher(input(text)), false).map(this::cast);
  }

  @Override
  public String replaceAll(CharSequence text, Function<? super T, String> replacement) {
    Objects.requireNonNull(replacement, "replacement");
    String input = input(text);
    MatchSearch search = searcher(input);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    while (search.findNext()) {
      String replaced = replacement.apply(cast(search.result()));
      out.append(input, copied, search.start());
      out.append(Objects.requireNonNull(replaced, "the replacement returned null"));
      copied = search.end();
    }
    return out.append(input, copied, input.length()).toString();
  }

  /** Made for each call, so that a program which only parses does not load it. */
  private Renderer renderer() {
    return new Renderer(writing, hot.reading);
  }

  private MatchSearch searcher(String text) {
    HotPaths paths = scanning();
    return new MatchSearch(paths.reading, text, paths.parser(text));
  }

  HotPaths scanning() {
    if (scanning == null) {
      scanning = hot.forPlan(ScanPlans.of(recipe));
    }
    return scanning;
  }

  Plan writingPlan() {
    return writing;
  }

  @Override
  public Plan readingPlan() {
    checkReads();
    return parser.plan;
  }

  @Override
  public LineEnds lineEnds() {
    if (lineEnds == null) {
      lineEnds = FileTemplate.super.lineEnds();
    }
    return lineEnds;
  }

  @Override
  public Plan planFor(String text) {
    checkReads();
    return parser.planFor(text);
  }

  private String input(CharSequence text) {
    checkReads();
    return Objects.requireNonNull(text, "text").toString();
  }

  private void checkReads() {
    FileTemplate.requireReading(writing.renderOnly());
  }

  @SuppressWarnings("unchecked") // The plans make only values of the type that they were bound to.
  private T cast(Object value) {
    return (T) value;
  }

  @Override
  public String pattern() {
    return writing.pattern();
  }

  @Override
  public List<Segment> segments() {
    return Segments.of(writing.elements());
  }

  @Override
  public Template<T> forWholeFile() {
    if (settings == null) {
      boolean isSettings = writing.isDefault() && !writing.renderOnly();
      settings =
          isSettings ? new BoundTemplate<>(this, PlanVariant.of(PlanPurpose.SETTINGS)) : this;
    }
    return settings;
  }

  @Override
  public Template<T> tolerating(Tolerance tolerance) {
    if (tolerance == Tolerance.FINAL_BREAK) {
      withFinalBreak = withFinalBreak != null ? withFinalBreak : bindForFiles(tolerance);
      return withFinalBreak;
    }
    asSaved = asSaved != null ? asSaved : bindForFiles(tolerance);
    return asSaved;
  }

  private Template<T> bindForFiles(Tolerance tolerance) {
    return new BoundTemplate<>(this, parser.variant.with(tolerance));
  }

  @Override
  public String renderForFile(T value) {
    return renderer().renderForFile(value);
  }

  @Override
  public Map<Object, String> valueTexts(T value) {
    return renderer().valueTexts(value);
  }

  @Override
  public boolean isRenderOnly() {
    return writing.renderOnly();
  }

  @Override
  public boolean isSameValue(T original, T readBack) {
    return renderer().isSame(original, readBack);
  }

  private Object writeReplace() {
    return new TemplateSerialForm(recipe);
  }

  private void readObject(ObjectInputStream in) throws IOException {
    throw TemplateSerialForm.bypassed();
  }

  @Override
  public String toString() {
    return "Template of " + writing.typeName() + ": " + writing.pattern();
  }
}
