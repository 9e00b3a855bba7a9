package templatia.engine.bind.context;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import templatia.engine.syntax.Element.ModifierCall;

/** The {@code secret} modifiers that binding has met. Plans may be bound on any thread. */
public final class SecretMarks {
  public static final String MODIFIER = "secret";

  /** By place: whether it is the engine's, and not one that a converter has of that name. */
  private final Map<String, Boolean> marks = new ConcurrentHashMap<>();

  void meet(ModifierCall secret) {
    marks.putIfAbsent(placeOf(secret), true);
  }

  public void giveWay(ModifierCall secret) {
    marks.put(placeOf(secret), false);
  }

  private static String placeOf(ModifierCall secret) {
    return secret.span().owner() + secret.span().pattern() + secret.span().start();
  }

  public boolean any() {
    return marks.containsValue(true);
  }
}
