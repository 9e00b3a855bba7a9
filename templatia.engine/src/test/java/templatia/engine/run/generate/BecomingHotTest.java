package templatia.engine.run.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateRenderException;
import templatia.api.TypeConverter;
import templatia.engine.Plans;
import templatia.engine.run.generate.parser.GeneratedParser;
import templatia.engine.run.generate.renderer.GeneratedRenderer;

class BecomingHotTest {
  private static final int THREADS = 8;

  record Job(String name, int number, Optional<String> owner, List<Integer> steps) {}

  record Name(String text) {}

  /** Notes which path calls it. */
  private static final class Witness implements TypeConverter<String> {
    final AtomicBoolean calledFast = new AtomicBoolean();

    @Override
    public Class<String> type() {
      return String.class;
    }

    @Override
    public String parse(String text) {
      Set<String> fast = Set.of(GeneratedParser.class.getName(), GeneratedRenderer.class.getName());
      calledFast.set(
          StackWalker.getInstance()
              .walk(frames -> frames.anyMatch(f -> fast.contains(f.getClassName()))));
      return text;
    }

    @Override
    public String render(String value) {
      return parse(value);
    }
  }

  private final Witness witness = new Witness();

  private Template<Name> witnessed(int hotAfter) {
    return Plans.hotAfter(
        hotAfter,
        () -> Template.builder(Name.class).pattern("<{text}>").converter(witness).build());
  }

  @Test
  void eachDirectionBecomesFastAfterSoManyCalls() {
    Template<Name> template = witnessed(3);
    for (int call = 0; call < 6; call++) {
      assertEquals(new Name("a"), template.parse("<a>"));
      assertEquals(call >= 3, witness.calledFast.get());
    }
    for (int call = 0; call < 6; call++) {
      StringBuilder out = new StringBuilder("=");
      template.renderTo(new Name("a"), out);
      assertEquals("=<a>", out.toString());
      assertEquals(call >= 3, witness.calledFast.get());
    }
  }

  @Test
  void oneLongTextIsEnough() {
    Template<Name> template = witnessed(3);
    assertEquals(1, template.scan("<a>").count());
    assertFalse(witness.calledFast.get());
    assertEquals(400, template.scan("<a>".repeat(400)).count());
    assertTrue(witness.calledFast.get());
  }

  @Test
  void aNegativeNumberMeansNever() {
    Template<Name> template = witnessed(-1);
    for (int call = 0; call < 5100; call++) {
      assertTrue(template.tryParse("<a>").isPresent());
      assertFalse(witness.calledFast.get());
    }
  }

  @Test
  void threadsShareATemplateWhileItBecomesHot() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (int round = 0; round < 10; round++) {
        String pattern = "{name}#{number}[@{owner}]?:{steps}";
        Template<Job> template = Plans.hotAfter(round * 40, () -> Template.of(Job.class, pattern));
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<Void>> workers = new ArrayList<>();
        for (int thread = 0; thread < THREADS; thread++) {
          String name = "job" + thread;
          workers.add(
              () -> {
                start.await();
                use(template, name);
                return null;
              });
        }
        for (Future<Void> worker : pool.invokeAll(workers)) {
          worker.get();
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static void use(Template<Job> template, String name) {
    for (int i = 0; i < 100; i++) {
      Optional<String> owner = i % 2 == 0 ? Optional.of("ann") : Optional.empty();
      Job job = new Job(name, i, owner, List.of(i, -1));
      String text = name + "#" + i + (i % 2 == 0 ? "@ann" : "") + ":" + i + ",-1";
      assertEquals(text, template.render(job));
      assertEquals(job, template.parse(text));
      assertEquals(Optional.empty(), template.tryParse(text + "x"));
      Job forged = new Job("a#1@b", i, owner, List.of());
      assertThrows(TemplateRenderException.class, () -> template.render(forged));
    }
  }
}
