package templatia.engine.run.render;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;
import templatia.engine.plan.Plan;
import templatia.engine.plan.ValueStep;
import templatia.engine.run.match.diagnose.Diagnosis;
import templatia.engine.run.match.search.PlanMatcher;

/** Renders only text that reads back. */
public final class Renderer {
  private final Plan writing;
  private final Plan reading;

  /** Takes the plans for both directions; they differ only where lines may come in any order. */
  public Renderer(Plan writing, Plan reading) {
    this.writing = writing;
    this.reading = reading;
  }

  /** Returns the value's text, or throws a {@link TemplateRenderException}. */
  public String render(Object value) {
    if (value == null) {
      throw RefusalMessages.of(writing, "", "it is null.", null);
    }
    Draft draft = new DraftWriter(writing, DraftStyle.PLAIN, false).write(value);
    String text = draft.text.toString();
    if (writing.renderOnly()) {
      return text;
    }
    if (draft.suspect == null
        && !writing.hasRows()
        && new ReadBackProof(writing, text).firstDoubt(draft) == null) {
      return text;
    }
    if (readsBack(value, text, DraftStyle.PLAIN)) {
      return text;
    }
    for (DraftStyle style : DraftRetries.after(draft, writing)) {
      try {
        String other = new DraftWriter(writing, style, false).write(value).text.toString();
        if (readsBack(value, other, style)) {
          return other;
        }
      } catch (TemplateRenderException unwritable) {
        // The first draft's fault is the one to report.
      }
    }
    boolean isNamed = draft.suspect != null && !draft.suspect.isEmpty();
    String suspect = isNamed ? draft.suspect : new ReadBackProof(writing, text).firstDoubt(draft);
    throw refusal(value, text, Objects.requireNonNullElse(suspect, ""));
  }

  /**
   * Returns a text in which the codings also hide what a file would lose; null if none reads back.
   */
  public String renderForFile(Object value) {
    if (writing.renderOnly()) {
      return null;
    }
    DraftStyle style = new DraftStyle(DraftStyle.Care.FILE, List.of(), null);
    String text = new DraftWriter(writing, style, false).write(value).text.toString();
    return readsBack(value, text, style) ? text : null;
  }

  /**
   * Returns the text of each placeholder, unchecked, by its name and how often that has come. Then
   * they come again by their place, for variants whose names differ.
   */
  public Map<Object, String> valueTexts(Object value) {
    Draft draft = new DraftWriter(writing, DraftStyle.PLAIN, false).write(value);
    Map<Object, String> texts = new LinkedHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    Map<Object, String> byPlace = new LinkedHashMap<>();
    for (int i = 0; i < draft.size(); i++) {
      if (draft.step(i) instanceof ValueStep step) {
        String text = draft.text.substring(draft.start(i), draft.mark(i));
        texts.put(List.of(step.name, counts.merge(step.name, 1, Integer::sum)), text);
        byPlace.put(byPlace.size(), text);
      }
    }
    texts.putAll(byPlace);
    return texts;
  }

  private boolean readsBack(Object value, String text, DraftStyle style) {
    PlanMatcher matcher = new PlanMatcher(reading, text);
    try {
      return matcher.matches() && isSame(value, matcher.result(), style);
    } catch (TemplateParseException.LimitExceeded undecided) {
      throw RefusalMessages.of(
          writing, "", RefusalMessages.unreadable(text, undecided, null), undecided);
    }
  }

  /** Tells whether two values differ only by the losses that the pattern asks for. */
  public boolean isSame(Object original, Object readBack) {
    return isSame(original, readBack, DraftStyle.PLAIN);
  }

  private boolean isSame(Object original, Object readBack, DraftStyle style) {
    return Objects.deepEquals(original, readBack) || difference(original, readBack, style) == null;
  }

  /** The first facts in which two values differ; either may be unknown. */
  private record Difference(String name, Draft.Fact written, Draft.Fact read) {}

  private Difference difference(Object original, Object readBack, DraftStyle style) {
    Draft written = new DraftWriter(writing, style, true).write(original);
    List<Draft.Fact> facts = written.facts;
    // Rounding can make a value equal to its default, which must not hide its section.
    DraftWriter again =
        new DraftWriter(
            writing, new DraftStyle(DraftStyle.Care.USUAL, List.of(), written.sections), true);
    String unwritable = null;
    try {
      again.write(readBack);
    } catch (TemplateRenderException refused) {
      unwritable = refused.placeholder();
    }
    List<Draft.Fact> others = again.facts();
    for (int i = 0; i < facts.size() || i < others.size(); i++) {
      Draft.Fact fact = i < facts.size() ? facts.get(i) : null;
      Draft.Fact other = i < others.size() ? others.get(i) : null;
      if (fact == null
          || other == null
          || fact.step() != other.step()
          || !Objects.deepEquals(fact.what(), other.what())) {
        return new Difference((fact != null ? fact : other).name(), fact, other);
      }
    }
    return unwritable == null ? null : new Difference(unwritable, null, null);
  }

  private TemplateRenderException refusal(Object value, String text, String suspect) {
    Draft draft = new DraftWriter(writing, DraftStyle.PLAIN, true).write(value);
    PlanMatcher matcher = new PlanMatcher(reading, text).explaining();
    if (!matcher.matches()) {
      TemplateParseException error = Diagnosis.of(matcher);
      RefusalCause cause = RefusalCause.find(draft, text, suspect);
      String name = cause != null ? cause.name() : suspect;
      if (cause == null && error instanceof TemplateParseException.InconsistentValues values) {
        name = values.placeholder();
      }
      return RefusalMessages.of(
          writing, name, RefusalMessages.unreadable(text, error, cause), error);
    }
    Difference difference = difference(value, matcher.result(), DraftStyle.PLAIN);
    if (difference == null) {
      return RefusalMessages.of(writing, suspect, "it changed while it was being rendered.", null);
    }
    RefusalCause cause = RefusalCause.find(draft, text, difference.name());
    cause = cause != null && cause.name().equals(difference.name()) ? cause : null;
    String reason = RefusalMessages.changed(text, difference.written(), difference.read(), cause);
    return RefusalMessages.of(writing, difference.name(), reason, null);
  }
}
