package templatia.engine;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import templatia.api.Template;
import templatia.api.TemplateOption;

/**
 * The templates that were lately asked for by a pattern and options, for one type or for maps. It
 * has two generations: one that is still asked for moves to the young one, and so stays hot.
 */
final class PatternCache {
  private static final int GENERATION = 128;
  private static final int LONGEST_PATTERN = 4096;

  /** It is no record, whose {@code equals} would be slow to link. */
  private static final class PatternKey {
    private final String pattern;
    private final long options;
    private final String hotAfter = HotPaths.setting();

    PatternKey(String pattern, TemplateOption[] options) {
      long bits = 0;
      for (TemplateOption option : options) {
        bits |= 1L << option.ordinal();
      }
      this.pattern = pattern;
      this.options = bits;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof PatternKey that
          && options == that.options
          && Objects.equals(pattern, that.pattern)
          && Objects.equals(hotAfter, that.hotAfter);
    }

    @Override
    public int hashCode() {
      return 31 * Objects.hashCode(pattern) + Long.hashCode(options);
    }
  }

  /** Null for maps. */
  private final Class<?> type;

  private volatile Map<PatternKey, Template<?>> young = new ConcurrentHashMap<>();

  // Guarded by this.
  private Map<PatternKey, Template<?>> old = Map.of();

  PatternCache(Class<?> type) {
    this.type = type;
  }

  /** Takes null for the type's own pattern. */
  Template<?> get(String pattern, TemplateOption[] options) {
    if (pattern != null && pattern.length() > LONGEST_PATTERN) {
      return build(pattern, options);
    }
    PatternKey key = new PatternKey(pattern, options);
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

  private synchronized Template<?> ofOld(PatternKey key) {
    return old.get(key);
  }

  private synchronized Template<?> keep(PatternKey key, Template<?> template) {
    if (young.size() == GENERATION) {
      old = young;
      young = new ConcurrentHashMap<>();
    }
    Template<?> earlier = young.putIfAbsent(key, template);
    return earlier != null ? earlier : template;
  }
}
