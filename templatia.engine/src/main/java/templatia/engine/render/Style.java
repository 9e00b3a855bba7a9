package templatia.engine.render;

import java.util.List;
import templatia.engine.plan.Fork;

/**
 * The freedoms that a writer has.
 *
 * @param careful whether codings hide all that they can, not just the neighbouring literals
 * @param forced the sections to write even where their values are absent
 * @param following whether to write each optional section in turn, as another draft did; or null
 */
record Style(boolean careful, List<Fork> forced, List<Boolean> following) {
  static final Style PLAIN = new Style(false, List.of(), null);
}
