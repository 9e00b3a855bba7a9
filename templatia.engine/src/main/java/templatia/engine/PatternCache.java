package templatia.engine;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.engine.plan.HotAfter;

/**
 * The templates that were lately asked for by a pattern and options, for one type or for maps. It
 * has two generations: one that is still asked for moves to the young one, and so stays hot.
 */
final class PatternCache {
  private static final int GENERATION = 128;
  private static final int LONGEST_PATTERN = 4096;

  /** A cache for each type. */
  static final class PatternCaches extends ClassCache<PatternCache> {
    static final PatternCaches BY_TYPE = new PatternCaches();

    @Override
    PatternCache compute(Class<?> type) {
      return new PatternCache(type);
    }
  }

  static final PatternCache FOR_MAPS = new PatternCache(null);

  /** Null for maps. */
  private final Class<?> type;

  private volatile Map<List<Object>, Template<?>> young = new ConcurrentHashMap<>();

  // Guarded by this.
  private Map<List<Object>, Template<?>> old = Map.of();

  PatternCache(Class<?> type) {
    this.type = type;
  }

  /** Takes null for the type's own pattern. */
  Template<?> get(String pattern, TemplateOption[] options) {
    if (pattern != null && pattern.length() > LONGEST_PATTERN) {
      return build(pattern, options);
    }
    Set<TemplateOption> chosen = options.length == 0 ? Set.of() : EnumSet.copyOf(List.of(options));
    // A list, since a record's equals would be slow to link.
    List<Object> key = Arrays.asList(pattern, chosen, HotAfter.setting());
    Template<?> template = young.get(key);
    if (template != null) {
      return template;
    }
    template = ofOld(key);
    // Built outside the lock, since a converter may itself ask for a template.
    return keep(key, template != null ? template : build(pattern, options));
  }

  private Template<?> build(String pattern, TemplateOption[] options) {
    Template.Builder<?> builder = new TemplateBuilder<>(type).options(options);
    return (pattern == null ? builder : builder.pattern(pattern)).build();
  }

  private synchronized Template<?> ofOld(List<Object> key) {
    return old.get(key);
  }

  private synchronized Template<?> keep(List<Object> key, Template<?> template) {
    if (young.size() == GENERATION) {
      old = young;
      young = new ConcurrentHashMap<>();
    }
    Template<?> earlier = young.putIfAbsent(key, template);
    return earlier != null ? earlier : template;
  }
}
