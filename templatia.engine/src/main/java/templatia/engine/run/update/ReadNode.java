package templatia.engine.run.update;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.plan.Step;

/**
 * A step of a reading with the text that it took, and the steps inside it if it opens or chooses.
 */
final class ReadNode {
  final Step step;
  final int start;
  int end;
  final List<ReadNode> children = new ArrayList<>(0);

  /** For a fork: the way that was taken. */
  int way;

  /** Where an element ends: its content, with null for none. */
  Object element;

  ReadNode(Step step, int start) {
    this.step = step;
    this.start = start;
  }
}
