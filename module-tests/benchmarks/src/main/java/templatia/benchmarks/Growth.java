package templatia.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.Templated;

/** Shows what ten times the input costs, on texts that make a backtracking regex explode. */
final class Growth {
  private static final int SMALL = 100_000;
  private static final int ROUNDS = 7;

  @Templated("{a} {b} {c} {d} {e}!")
  record Five(String a, String b, String c, String d, String e) {}

  @Templated("{values}")
  record Numbers(List<Integer> values) {}

  @Templated("<{name} id={id}>")
  record Tag(String name, int id) {}

  sealed interface Event {}

  @Templated("{who} said {what}: opened")
  record Opened(String who, String what) implements Event {}

  @Templated("{who} said {what}: closed")
  record Closed(String who, String what) implements Event {}

  @Templated("{who} said {what}: failed with {code}")
  record Failed(String who, String what, int code) implements Event {}

  private record Case(String name, IntFunction<String> text, Predicate<String> isRight) {}

  private record Cost(long nanos, long bytes) {
    Cost least(Cost other) {
      return new Cost(Math.min(nanos, other.nanos), Math.min(bytes, other.bytes));
    }
  }

  private Growth() {}

  static void print() {
    System.out.println("| Input | 100,000 units | 1,000,000 units | Time | Bytes allocated |");
    System.out.println("| --- | --- | --- | --- | --- |");
    for (Case each : cases()) {
      String small = each.text().apply(SMALL);
      String large = each.text().apply(10 * SMALL);
      Cost ofSmall = cost(each, small);
      Cost ofLarge = cost(each, large);
      for (int round = 1; round < ROUNDS; round++) {
        ofSmall = ofSmall.least(cost(each, small));
        ofLarge = ofLarge.least(cost(each, large));
      }
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f ms | %.0f ms | %.1fx | %.1fx |%n",
          each.name(),
          ofSmall.nanos() / 1e6,
          ofLarge.nanos() / 1e6,
          (double) ofLarge.nanos() / ofSmall.nanos(),
          (double) ofLarge.bytes() / ofSmall.bytes());
    }
  }

  private static List<Case> cases() {
    return List.of(
        new Case(
            "A near miss against five free texts",
            "x "::repeat,
            text -> isMismatch(Five.class, text)),
        new Case(
            "A list of numbers",
            units -> "1234,".repeat(units - 1) + "1234",
            text ->
                Template.of(Numbers.class).parse(text).values().size() == text.length() / 5 + 1),
        new Case(
            "`scan` over false starts",
            "<a id=x "::repeat,
            text -> Template.of(Tag.class).scan(text).findAny().isEmpty()),
        new Case(
            "Three variants with a common prefix, no match",
            "a said b: "::repeat,
            text -> isMismatch(Event.class, text)));
  }

  /** Asks for the error, for which the whole text is searched; tryParse would stop at its end. */
  private static boolean isMismatch(Class<?> type, String text) {
    try {
      Template.of(type).parse(text);
      return false;
    } catch (TemplateParseException error) {
      return !(error instanceof TemplateParseException.LimitExceeded);
    }
  }

  private static Cost cost(Case each, String text) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long bytes = threads.getCurrentThreadAllocatedBytes();
    long nanos = threads.getCurrentThreadCpuTime();
    if (!each.isRight().test(text)) {
      throw new IllegalStateException("Wrong result for: " + each.name());
    }
    return new Cost(
        threads.getCurrentThreadCpuTime() - nanos,
        threads.getCurrentThreadAllocatedBytes() - bytes);
  }
}
