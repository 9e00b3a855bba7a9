package templatia.engine;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import templatia.api.Segment;
import templatia.api.Template;
import templatia.api.TemplateRenderException;
import templatia.api.Trace;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.file.parse.FileTemplate;
import templatia.engine.layout.EntryTraces;
import templatia.engine.layout.KeyedLayout;
import templatia.engine.layout.KeyedLayouts;
import templatia.engine.model.Types;
import templatia.engine.syntax.PatternParser;
import templatia.engine.syntax.Problems;
import templatia.engine.syntax.Segments;

/** The engine's template under a keyed layout. */
@SuppressWarnings("serial") // No field is written: see writeReplace.
final class KeyedTemplate<T> implements Template<T>, FileTemplate<T>, Serializable {
  private static final long serialVersionUID = 1;

  private final TemplateRecipe recipe;
  private final KeyedLayout layout;
  private final boolean renderOnly;

  KeyedTemplate(TemplateRecipe recipe) {
    this.recipe = recipe;
    this.layout = KeyedLayouts.bind(recipe, new Problems());
    this.renderOnly = recipe.isRenderOnly();
  }

  @Override
  public String render(T value) {
    if (value == null) {
      throw new TemplateRenderException("Cannot render the value: it is null.", "", null);
    }
    return layout.render(value);
  }

  @Override
  @SuppressWarnings("unchecked") // The layout makes only values of the type that it was bound to.
  public T parse(CharSequence text) {
    FileTemplate.requireReading(renderOnly);
    return (T) layout.parse(Objects.requireNonNull(text, "text").toString());
  }

  @Override
  public Stream<T> scan(CharSequence text) {
    throw cannotSearch();
  }

  @Override
  public String replaceAll(CharSequence text, Function<? super T, String> replacement) {
    throw cannotSearch();
  }

  private UnsupportedOperationException cannotSearch() {
    return new UnsupportedOperationException(
        "A search needs a pattern that says where a value begins and ends, and "
            + layout.option
            + " does not.");
  }

  @Override
  public Trace explain(CharSequence text) {
    FileTemplate.requireReading(renderOnly);
    return EntryTraces.of(layout, pattern(), Objects.requireNonNull(text, "text").toString());
  }

  @Override
  public String pattern() {
    return recipe.pattern() != null
        ? recipe.pattern()
        : Types.annotationOf(recipe.type()).pattern();
  }

  @Override
  public List<Segment> segments() {
    return Segments.of(PatternParser.parse("", pattern(), recipe.dialect(), new Problems()));
  }

  @Override
  public KeyedLayout layout() {
    return layout;
  }

  @Override
  public Map<Object, String> valueTexts(T value) {
    return layout.valueTexts(value);
  }

  @Override
  public boolean isRenderOnly() {
    return renderOnly;
  }

  @Override
  public Template<T> forWholeFile() {
    return this;
  }

  @Override
  public boolean isSameValue(T original, T readBack) {
    return Objects.deepEquals(original, readBack) || render(original).equals(render(readBack));
  }

  private Object writeReplace() {
    return new TemplateSerialForm(recipe);
  }

  private void readObject(ObjectInputStream in) throws IOException {
    throw TemplateSerialForm.bypassed();
  }

  @Override
  public String toString() {
    return "Template of "
        + (recipe.type() == null ? "Map" : Types.displayName(recipe.type()))
        + ": "
        + (layout.option + " " + pattern()).strip();
  }
}
