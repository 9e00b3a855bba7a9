package templatia.engine.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.engine.Plans;

class RowIndexTest {
  private static final List<String> PIECES =
      List.of("k", "K", "\u212a", "ey", ".", "s", "\u017f", "\u00e9", " ", "\t", "=", "#", "\r");

  private final Random random = new Random(5);

  @Test
  void itRulesOutNoLineThatCouldMatch() {
    int admitted = 0;
    for (int round = 0; round < 300; round++) {
      List<TemplateOption> options = new ArrayList<>(List.of(TemplateOption.ANY_LINE_ORDER));
      for (TemplateOption option :
          List.of(TemplateOption.IGNORE_CASE, TemplateOption.LOOSE_SPACES)) {
        if (random.nextBoolean()) {
          options.add(option);
        }
      }
      Fork rows =
          rowsOf(
              word() + "{a}:1\n" + word() + "{b}:2\n[" + word() + "x{d}]?;" + word() + "{c}:3",
              options);
      for (int i = 0; i < 100; i++) {
        String line = word() + word();
        for (int way = 0; way < rows.ways.size(); way++) {
          if (rows.ways.get(way) instanceof Step.Filler filler
              ? filler.match(line, 0) >= 0
              : rows.starts[way].admits(line, 0, LiteralStep.NO_VALUE)) {
            assertEquals(way, rows.rowIndex.next(line, 0, way), line);
            admitted++;
          }
        }
      }
    }
    assertTrue(admitted > 10_000, admitted + " ways were admitted");
  }

  @Test
  void itPassesOverLinesWithOtherKeys() {
    Fork rows = rowsOf("db.host={a}\ndb.port={b}\ndb={c}", List.of(TemplateOption.ANY_LINE_ORDER));

    int way = rows.rowIndex.next("db.port=1", 0, 0);
    assertEquals("db.port=", ((LiteralStep) rows.ways.get(way)).literal);
    assertEquals(rows.ways.size(), rows.rowIndex.next("db.port=1", 0, way + 1));
  }

  private static Fork rowsOf(String pattern, List<TemplateOption> options) {
    return (Fork)
        Plans.forReading(Template.ofMap(pattern, options.toArray(TemplateOption[]::new)))
            .entry()
            .next;
  }

  private String word() {
    StringBuilder word = new StringBuilder();
    for (int left = random.nextInt(4); left > 0; left--) {
      word.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return word.toString();
  }
}
