package templatia.engine.run.generate;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;
import templatia.api.TemplateOption;

/** {@code -Dtemplatia.patterns=100000} runs these longer. */
class RandomAgreementTest {
  private static final int PATTERNS = Integer.getInteger("templatia.patterns", 300);
  private static final long SEED = Long.getLong("templatia.seed", 5);
  private static final int VALUES = 12;
  private static final int MUTATIONS = 3;

  private interface Subject<T> {
    Template<T> template(String pattern, TemplateOption[] options);
  }

  private interface Values<T> {
    T next(RandomPatterns pattern, Random random) throws ReflectiveOperationException;
  }

  private int texts;
  private int textsDecided;
  private int rendered;
  private int renderedFast;
  private boolean inAnyOrder;

  @Test
  void bothPathsAgreeOnRecords() throws ReflectiveOperationException {
    check(
        PATTERNS,
        false,
        (pattern, options) -> Template.of(Sample.class, pattern, options),
        (pattern, random) -> Sample.of(pattern.named, random));
  }

  @Test
  void bothPathsAgreeOnMaps() throws ReflectiveOperationException {
    check(PATTERNS / 4, true, Template::ofMap, RandomAgreementTest::map);
  }

  @Test
  void bothPathsAgreeOnLinesInAnyOrder() throws ReflectiveOperationException {
    inAnyOrder = true;
    bothPathsAgreeOnRecords();
    bothPathsAgreeOnMaps();
  }

  private static Map<String, ?> map(RandomPatterns pattern, Random random) {
    Map<String, Object> map = new HashMap<>();
    for (String name : pattern.named) {
      if (random.nextInt(6) > 0) {
        map.put(name, Sample.content(random.nextInt(20) == 0 ? "n" : name, random));
      }
    }
    return map;
  }

  private <T> void check(int count, boolean forMap, Subject<T> subject, Values<T> values)
      throws ReflectiveOperationException {
    int valid = 0;
    for (int number = 0; valid < count; number++) {
      Random random = new Random(SEED + number * 0x9E3779B97F4A7C15L);
      RandomPatterns pattern = new RandomPatterns(random, forMap, inAnyOrder);
      TemplateOption[] options = pattern.options.toArray(new TemplateOption[0]);
      try {
        BothPaths<T> paths = new BothPaths<>(() -> subject.template(pattern.source, options));
        valid++;
        for (int i = 0; i < VALUES; i++) {
          check(paths, values.next(pattern, random), pattern, random);
        }
      } catch (InvalidTemplateException invalid) {
        // Random placeholders often touch.
      } catch (RuntimeException | LinkageError | AssertionError failure) {
        String which = "Pattern " + number + ", " + pattern.source + " " + pattern.options;
        throw new AssertionError(which + ": " + failure, failure);
      }
    }
    assertTrue(textsDecided > texts * 0.7, textsDecided + " of " + texts + " texts were decided");
    assertTrue(renderedFast > rendered * 0.6, renderedFast + " of " + rendered + " were rendered");
  }

  private <T> void check(BothPaths<T> paths, T value, RandomPatterns pattern, Random random) {
    String text = paths.agreeOnValue(value);
    rendered += text == null ? 0 : 1;
    renderedFast += paths.rendersByItself(value) ? 1 : 0;
    if (pattern.options.contains(TemplateOption.RENDER_ONLY)) {
      return;
    }
    text = text != null ? text : Sample.text(random) + Sample.text(random);
    for (int i = 0; i <= MUTATIONS; i++) {
      texts++;
      textsDecided += paths.agreeOnText(text) ? 1 : 0;
      text =
          inAnyOrder && i % 2 == 0
              ? RandomPatterns.rearrange(text, random)
              : RandomPatterns.mutate(text, random);
    }
  }
}
