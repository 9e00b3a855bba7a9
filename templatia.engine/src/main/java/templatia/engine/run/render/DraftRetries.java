package templatia.engine.run.render;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;

/** The other ways to write a value whose first draft does not read back. */
final class DraftRetries {
  /** Up to so many sections that were left out are put back in every combination. */
  private static final int MOST_COMBINED = 6;

  private DraftRetries() {}

  /** Returns them, those that change least first. */
  static List<DraftStyle> after(Draft draft, Plan plan) {
    List<List<Fork>> choices = new ArrayList<>();
    List<Fork> leftOut = withInnerSections(draft.leftOut, plan);
    int combined = Math.min(leftOut.size(), MOST_COMBINED);
    for (int size = 0; size <= combined; size++) {
      for (int bits = 0; bits < 1 << combined; bits++) {
        if (Integer.bitCount(bits) == size) {
          choices.add(subset(leftOut, bits));
        }
      }
    }
    for (int i = combined; i < Math.min(leftOut.size(), 1 << MOST_COMBINED); i++) {
      choices.add(List.of(leftOut.get(i)));
    }
    if (leftOut.size() > combined) {
      choices.add(leftOut);
    }
    List<DraftStyle> styles = new ArrayList<>();
    for (List<Fork> forced : choices) {
      if (!forced.isEmpty()) {
        styles.add(new DraftStyle(DraftStyle.Care.USUAL, forced, null));
      }
      if (draft.hasCodings) {
        styles.add(new DraftStyle(DraftStyle.Care.NEIGHBOURS, forced, null));
        styles.add(new DraftStyle(DraftStyle.Care.UTMOST, forced, null));
      }
    }
    return styles;
  }

  private static List<Fork> subset(List<Fork> all, int bits) {
    List<Fork> subset = new ArrayList<>();
    for (int i = 0; bits >> i != 0; i++) {
      if ((bits >> i & 1) != 0) {
        subset.add(all.get(i));
      }
    }
    return subset;
  }

  private static List<Fork> withInnerSections(List<Fork> leftOut, Plan plan) {
    Set<Fork> all = new LinkedHashSet<>(leftOut);
    for (Fork outer : leftOut) {
      for (Step step : plan.steps().subList(outer.index, outer.ways.get(1).index)) {
        if (step instanceof Fork inner
            && inner.kind == Fork.ForkKind.SECTION
            && !inner.parts.isEmpty()) {
          all.add(inner);
        }
      }
    }
    return new ArrayList<>(all);
  }
}
