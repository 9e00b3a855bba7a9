package templatia.engine.run.trace;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.engine.run.trace.TextViewTest.assertRows;

import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.Trace;
import templatia.engine.run.trace.Grammars.Json;
import templatia.engine.run.trace.Grammars.Numbers;
import templatia.engine.run.trace.Grammars.Sum;

/** Large input gives a small trace that still shows the path. */
class BoundsTest {
  private final Template<Json> json = Template.of(Json.class);

  @Test
  void aMillionElements() {
    assertRows(
        small(Template.of(Numbers.class).explain("7,".repeat(999_999) + "8 end=x")),
        "matched #0 Integer 1:1 \"7\"",
        "... 999984 more",
        "matched #999999 Integer 1:1999999 \"8\"",
        "failed {last} int 1:2000005 \"x\" <- stopped here");
  }

  @Test
  void aDeepMatch() {
    Trace trace = small(json.explain("[".repeat(500) + "]".repeat(500)));
    assertTrue(trace.matched());
    assertTrue(trace.toString().contains("1 part inside not shown"));
  }

  @Test
  void aDeepFailureKeepsBothEndsOfItsPath() {
    assertRows(
        small(json.explain("[0,".repeat(490) + "x")),
        "matched #0 Num 1:2 \"0\"",
        "... 950 more levels",
        "matched #0 Num 1:1469 \"0\" 1 part inside not shown",
        "failed #1 Json 1:1471 <- stopped here");
  }

  @Test
  void aWideAndDeepTreeKeepsItsFailure() {
    String tree = "1";
    for (int level = 0; level < 4; level++) {
      tree = "[" + String.join(",", Collections.nCopies(12, tree)) + "]";
    }
    assertTrue(small(json.explain(tree)).matched());
    int last = tree.lastIndexOf('1');
    assertRows(
        small(json.explain(tree.substring(0, last) + "x")),
        "matched #10 Num 1:" + (last - 1) + " \"1\"",
        "failed #11 Json 1:" + (last + 1) + " <- stopped here");
  }

  @Test
  void aLongPattern() {
    String pattern =
        IntStream.range(0, 3000).mapToObj(i -> "{v" + i + "|as:int};").collect(joining());
    assertRows(
        small(Template.ofMap(pattern).explain("1;".repeat(2999) + "x;")),
        "matched {v0} int 1:1 \"1\"",
        "failed {v2999} int 1:5999 \"x\" <- stopped here");
  }

  @Test
  void manyAttemptsAreCounted() {
    Trace trace = small(Template.ofMap("{a} {b} {c} {d} {e}!").explain("<\0 ".repeat(20_000)));
    assertFalse(trace.matched());
    assertTrue(trace.toString().contains(" more ways"), trace.toString());
  }

  @Test
  void rememberedCallsAreNotUnfolded() {
    Trace trace = small(Template.of(Sum.class).explain("(".repeat(30) + "1" + ")-1".repeat(30)));
    assertTrue(trace.matched());
    assertTrue(trace.toString().contains("as read in an earlier attempt"), trace.toString());
  }

  @Test
  void theDepthLimitIsShown() {
    Trace trace = small(json.explain("[".repeat(600)));
    assertFalse(trace.matched());
    assertRows(trace, "Stopped at a limit.", "failed #0 Json 1:502 <- stopped here");
    assertTrue(trace.toHtml().contains("deeper than the limit of 500"));
  }

  @Test
  void theWorkBudgetIsShown() {
    Trace trace =
        small(
            Template.ofMap("{a},{b},{c},{d};{d},{c},{b},{a}")
                .explain("x,".repeat(300) + ";y,y,y,y"));
    assertFalse(trace.matched());
    assertTrue(trace.toString().startsWith("Stopped at a limit."), trace.toString());
    assertTrue(trace.toString().contains("work budget"));
  }

  private static Trace small(Trace trace) {
    String text = trace.toString();
    String html = trace.toHtml();
    assertTrue(text.lines().count() < 600, text);
    assertTrue(text.lines().allMatch(line -> line.length() < 700), text);
    assertTrue(html.length() < 400_000, html.length() + " characters");
    assertTrue(Page.checkedDepth(html) < 64);
    return trace;
  }
}
