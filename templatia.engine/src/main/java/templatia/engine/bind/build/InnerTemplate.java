package templatia.engine.bind.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import templatia.api.FormatSpec;
import templatia.api.TemplateOption;
import templatia.api.TypeConverter;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.bind.context.PlanPurpose;
import templatia.engine.bind.context.PlanVariant;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.plan.Plan;
import templatia.engine.plan.scope.Part;
import templatia.engine.run.match.diagnose.Diagnosis;
import templatia.engine.run.match.search.PlanMatcher;
import templatia.engine.run.render.Renderer;
import templatia.engine.syntax.Problems;
import templatia.engine.syntax.Span;
import templatia.engine.value.field.WholeTextConverter;

/** A record, sealed type or collection as a converter, where its text is needed as a whole. */
final class InnerTemplate implements WholeTextConverter {
  private static final int MOST_NESTED = 8;

  private final Plan reading;
  private final Renderer renderer;

  private InnerTemplate(Plan writing, Plan reading) {
    this.reading = reading;
    this.renderer = new Renderer(writing, reading);
  }

  /** Returns the converter of a part's content, or null after reporting why there is none. */
  static TypeConverter<Object> of(
      Binder outer, Part part, PlaceholderSpec spec, BindContext context) {
    String key = part.content == null ? "" : Types.key(part.content);
    if (outer.enclosing.contains(key) || outer.enclosing.size() >= MOST_NESTED) {
      outer.problems.add(
          spec.span,
          ("{" + part.path + "} holds its own type, or is nested too deep, for a format, limit,")
              + " coding or default on all of its text. Put them on its components.");
      return null;
    }
    List<String> enclosing = new ArrayList<>(outer.enclosing);
    enclosing.add(key);
    boolean keepsOwn = part.content != null && part.content.annotation() != null;
    List<TemplateOption> options = new ArrayList<>(keepsOwn ? List.of() : context.options);
    options.removeAll(List.of(TemplateOption.ANY_LINE_ORDER, TemplateOption.RENDER_ONLY));
    if (outer.renderOnly) {
      options.add(TemplateOption.RENDER_ONLY);
    }
    TemplateRecipe recipe = outer.recipe.inner(part.content, options, context.locale);
    Problems problems = new Problems();
    Binder binder =
        new Binder(
            recipe, PlanVariant.of(PlanPurpose.MAIN).with(outer.spellings), problems, enclosing);
    Plan plan = binder.bind(spec, part.path);
    outer.readsMore |= binder.readsMore;
    outer.usedConverters.addAll(binder.usedConverters);
    outer.problems.addAll(problems);
    return problems.isEmpty() ? of(plan, recipe, spec, part.path, enclosing) : null;
  }

  /** Returns the converter for a record in an untyped map; it throws if there is none. */
  static TypeConverter<Object> ofClass(TemplateRecipe outer, TypeModel type, Locale locale) {
    boolean renderOnly = outer.isRenderOnly();
    TemplateRecipe recipe =
        outer.inner(type, renderOnly ? List.of(TemplateOption.RENDER_ONLY) : List.of(), locale);
    PlaceholderSpec spec = new PlaceholderSpec(new Span(Span.IMPLIED, "{0}", 0, 3));
    Problems problems = new Problems();
    Plan plan =
        new Binder(recipe, PlanVariant.of(PlanPurpose.MAIN), problems, List.of()).bind(spec, "");
    problems.throwIfAny(Types.displayName(type));
    return of(plan, recipe, spec, "", List.of());
  }

  private static InnerTemplate of(
      Plan plan, TemplateRecipe recipe, PlaceholderSpec spec, String path, List<String> enclosing) {
    Plan reading =
        plan.hasRows()
            ? new Binder(recipe, PlanVariant.of(PlanPurpose.ROWS), new Problems(), enclosing)
                .bind(spec, path)
            : plan;
    return new InnerTemplate(plan, reading);
  }

  @Override
  public Class<Object> type() {
    return Object.class;
  }

  @Override
  public TypeConverter<Object> withFormat(FormatSpec spec) {
    if (!spec.format().isEmpty()) {
      throw new IllegalArgumentException(
          "it takes only a width; put other formats on its components");
    }
    return this;
  }

  @Override
  public Object parseOrNull(String text, int start, int end) {
    return PlanMatcher.parseOrNull(reading, text.substring(start, end));
  }

  @Override
  public Object parse(String text) {
    return Diagnosis.parse(reading, text);
  }

  @Override
  public String render(Object value) {
    return renderer.render(value);
  }
}
