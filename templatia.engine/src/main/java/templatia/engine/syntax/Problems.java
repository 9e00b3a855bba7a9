package templatia.engine.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import templatia.api.InvalidTemplateException;
import templatia.engine.text.Excerpt;

/** Collects what is wrong with a template, so that all of it is reported at once. */
public final class Problems {
  private static final int MOST_KEPT = 100;
  private static final int MOST_IN_MESSAGE = 10;

  private final Set<String> found = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Adds a problem with a caret under its place, which may be null. */
  public void add(Span place, String problem) {
    if (found.size() < MOST_KEPT) {
      found.add(placed(place, problem));
    }
  }

  /** Adds a problem that has no place in a pattern. */
  public void add(String problem) {
    if (found.size() < MOST_KEPT) {
      found.add(problem);
    }
  }

  /** Adds what leaves the template valid, but is worth a warning from javac. */
  public void warn(Span place, String warning) {
    if (warnings.size() < MOST_KEPT) {
      warnings.add(placed(place, warning));
    }
  }

  private static String placed(Span place, String message) {
    if (place == null || place.owner().equals(Span.IMPLIED)) {
      return message;
    }
    String where = place.owner().isEmpty() ? "" : "In " + place.owner() + ": ";
    return where + message + "\n" + Excerpt.of(place.pattern(), place.start(), place.end());
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public void addAll(Problems others) {
    warnings.addAll(others.warnings);
    for (String problem : others.found) {
      add(problem);
    }
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  /** Throws if there is any problem. */
  public void throwIfAny(String typeName) {
    if (!found.isEmpty()) {
      throw toException(typeName);
    }
  }

  public InvalidTemplateException toException(String typeName) {
    List<String> all = new ArrayList<>(found);
    StringBuilder message = new StringBuilder("The template for ").append(typeName);
    message.append(all.size() == 1 ? " has a problem:" : " has " + all.size() + " problems:");
    for (int i = 0; i < Math.min(all.size(), MOST_IN_MESSAGE); i++) {
      message.append('\n').append(all.size() == 1 ? "" : (i + 1) + ". ").append(all.get(i));
    }
    if (all.size() > MOST_IN_MESSAGE) {
      message.append("\nproblems() has the others.");
    }
    return new InvalidTemplateException(message.toString(), all);
  }
}
