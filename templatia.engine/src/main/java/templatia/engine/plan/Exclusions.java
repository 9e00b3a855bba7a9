package templatia.engine.plan;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.text.CodePointSet;
import templatia.engine.text.Wording;
import templatia.engine.value.field.FieldCodec;

/**
 * All that one value's text cannot hold. The binder states each rule here; the matcher, the
 * renderer and generated code know only {@link #characters} and {@link #literals}.
 */
public final class Exclusions {
  public static final Exclusions NONE = new Exclusions(List.of());

  /** Excluded text that stands in a value. */
  public record Breach(Exclusion.ExclusionReason reason, int start, int end) {
    /** Says what the value cannot hold, as in {@code ",", the text that ends it}. */
    public String describe(String text) {
      return Wording.quote(text.substring(start, end)) + ", " + reason.clause;
    }
  }

  public final CodePointSet characters;
  public final List<LiteralStep> literals = new ArrayList<>(0);

  /** Those that hold without {@code STRICT}. */
  public final Exclusions relaxed;

  private final List<Exclusion> rules;

  private Exclusions(List<Exclusion> rules) {
    this.rules = rules;
    CodePointSet all = CodePointSet.NONE;
    List<Exclusion> usual = new ArrayList<>(rules.size());
    for (Exclusion rule : rules) {
      all = all.union(rule.characters());
      if (rule.literal() != null && !literals.contains(rule.literal())) {
        literals.add(rule.literal());
      }
      if (!rule.reason().isStrict) {
        usual.add(rule);
      }
    }
    this.characters = all;
    this.relaxed = usual.size() == rules.size() ? this : new Exclusions(usual);
  }

  Exclusions and(Exclusion rule) {
    List<Exclusion> more = new ArrayList<>(rules);
    more.add(rule);
    return new Exclusions(more);
  }

  /** Tells whether {@code STRICT} has a part in them. */
  public boolean areStrict() {
    return relaxed.rules.size() < rules.size();
  }

  /** Returns the first excluded text in what a field has written or is to read, or null. */
  public Breach firstIn(FieldCodec field, String text, int from, int to) {
    int start = field.contentStart(text, from, to);
    int end = to;
    while (end > start && field.trailingMargin().contains(text.codePointBefore(end))) {
      end = text.offsetByCodePoints(end, -1);
    }
    for (int at = start; at < end && !field.isQuotedAt(text, start); at++) {
      for (Exclusion rule : rules) {
        int after = rule.endAt(text, at, start);
        if (after > at && after <= end && !field.isEscaped(text, start, at)) {
          return new Breach(rule.reason(), at, after);
        }
      }
    }
    return null;
  }
}
