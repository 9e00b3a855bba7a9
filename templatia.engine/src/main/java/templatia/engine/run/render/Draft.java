package templatia.engine.run.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Step;

/** A value's text, and the path through the plan that wrote it. */
final class Draft {
  /** A fact about a value. Two values with the same facts differ only as the pattern allows. */
  record Fact(Step step, String name, Object what) {}

  final StringBuilder text = new StringBuilder();

  /** The sections that were left out though they hold values. */
  final List<Fork> leftOut = new ArrayList<>(0);

  /** For each optional section that was met, whether it was written. */
  final List<Boolean> sections = new ArrayList<>(0);

  /** Null unless they were asked for. */
  List<Fact> facts;

  /** The first value that may not read back, whatever the path; else null. */
  String suspect;

  boolean hasCodings;

  private Step[] steps = new Step[16];
  private int[] marks = new int[16];
  private int size;

  /** By step, for the values that are present; kept only together with the facts. */
  private Map<Integer, String> unpadded;

  /**
   * Adds a step.
   *
   * @param mark a fork's way, else the length of the text after the step
   */
  void add(Step step, int mark) {
    if (size == steps.length) {
      steps = Arrays.copyOf(steps, 2 * size);
      marks = Arrays.copyOf(marks, 2 * size);
    }
    steps[size] = step;
    marks[size++] = mark;
  }

  int size() {
    return size;
  }

  Step step(int index) {
    return steps[index];
  }

  int mark(int index) {
    return marks[index];
  }

  /** Returns the length of the text before a step. */
  int start(int index) {
    int before = index - 1;
    while (before >= 0 && steps[before] instanceof Fork) {
      before--;
    }
    return before < 0 ? 0 : marks[before];
  }

  /** Keeps the text, or null, of the value that is added next. */
  void keepUnpadded(String own) {
    unpadded = unpadded == null ? new HashMap<>() : unpadded;
    unpadded.put(size, own);
  }

  String unpadded(int index) {
    return unpadded == null ? null : unpadded.get(index);
  }

  void doubt(String name) {
    suspect = suspect == null ? name : suspect;
  }

  void note(Step step, String name, Object what) {
    if (facts != null) {
      facts.add(new Fact(step, name, what));
    }
  }
}
