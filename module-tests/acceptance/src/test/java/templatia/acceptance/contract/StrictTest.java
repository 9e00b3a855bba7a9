package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.mismatch;
import static templatia.acceptance.contract.Checks.refused;
import static templatia.api.TemplateOption.IGNORE_CASE;
import static templatia.api.TemplateOption.LOOSE_SPACES;
import static templatia.api.TemplateOption.STRICT;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.Templated;

class StrictTest {
  record Item(int id, String name, int price) {}

  @Templated("{a} {b}")
  record Lenient(String a, String b) {}

  record Plain(String text) {}

  record Holder(Lenient own, Plain plain) {}

  private static Template<Map<String, ?>> strict(String pattern) {
    return Template.ofMap(pattern, STRICT);
  }

  @Test
  void freeTextCannotHoldTheCharacterThatEndsIt() {
    assertEquals(
        "Bolt,2", Template.of(Item.class, "{id},{name},{price}").parse("1,Bolt,2,50").name());

    Template<Item> items = Template.of(Item.class, "{id},{name},{price}", STRICT);
    both(items, new Item(1, "Bolt 2", 50), "1,Bolt 2,50");
    mismatch(items, "1,Bolt,2,50", "Under STRICT, {name} cannot hold \",\"", "anything");
    refused(items, new Item(1, "Bolt,2", 50), "name", "holds \",\"", "STRICT", "anything");
  }

  @Test
  void theFirstCharacterOfEveryLiteralThatCanFollowCounts() {
    Template<Map<String, ?>> template = strict("{a}[: {b}]? [{c}]");
    both(template, Map.of("a", "x", "c", "z"), "x [z]");
    mismatch(template, "x:y [z]", "{a}", "\":\"", "anything");
    mismatch(template, "x y [z]", "{a}", "\" \"", "anything");
  }

  @Test
  void aLiteralThatBeginsWithALetterCountsOnlyWhole() {
    Template<Map<String, ?>> template = Template.ofMap("{a}to{n|as:int}", STRICT, IGNORE_CASE);
    both(template, Map.of("a", "tea", "n", 5), "teato5");
    mismatch(template, "sTOpto5", "{a}", "\"TO\"", "anything");
  }

  @Test
  void theLastTextCannotHoldTheLiteralBeforeIt() {
    Template<Map<String, ?>> template = strict("{key}: {value}");
    both(template, Map.of("key", "at", "value", "10:15 sharp"), "at: 10:15 sharp");
    TemplateParseException error = mismatch(template, "a: 1b: 2", "{value}", "\": \"", "anything");
    assertEquals(6, error.column());
    refused(template, Map.of("key", "a", "value", "b: c"), "value", "anything");
  }

  @Test
  void thatHoldsAtTheEndOfEachLine() {
    Template<Map<String, ?>> template = strict("a={a}\nb={b}\n");
    both(template, Map.of("a", "b=", "b", "a="), "a=b=\nb=a=\n");
    mismatch(template, "a=1a=2\nb=3\n", "{a}", "\"a=\"");
    mismatch(template, "a=1\nb=2b=3\n", "{b}", "\"b=\"");
  }

  @Test
  void aCollectionCountsAsOneValue() {
    Template<Map<String, ?>> template = strict("{options|kv:=} {tags|sep:,}");
    both(template, Map.of("options", Map.of("k", "v=w"), "tags", List.of("x", "y")), "k=v=w x,y");
    mismatch(template, "extra k=v x", "STRICT");
    mismatch(template, "k=v x,y z", "STRICT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"anything", "greedy"})
  void twoModifiersLiftBothRules(String modifier) {
    both(strict("{a} {b|" + modifier + "}"), Map.of("a", "x", "b", "y z"), "x y z");
    both(strict("{a|" + modifier + "} {n|as:int}"), Map.of("a", "x y", "n", 1), "x y 1");
    mismatch(strict("{a|" + modifier + "}"), "x\ny", "{a}", "multiline");
    mismatch(strict("{a|" + modifier + "}"), "x\0y", "{a}", "NUL");
  }

  @Test
  void multilineAllowsLineBreaksAlone() {
    Template<Map<String, ?>> template = strict("{body|multiline}\nend {n|as:int}");
    both(template, Map.of("body", "x\ny", "n", 1), "x\ny\nend 1");
    mismatch(template, "x\nend 1\nend 2", "{body}", "anything");
    mismatch(template, "x\0\nend 1", "NUL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"quoted", "csv", "escaped", "url", "html", "base64"})
  void aCodingProtectsAllOfIt(String coding) {
    for (String format : List.of("", ":<12")) {
      Template<Map<String, ?>> template =
          strict("{a%s|%s} x={b%s|%s}".formatted(format, coding, format, coding));
      Map<String, ?> value = Map.of("a", "p q\n", "b", "r x=s");
      assertEquals(value, template.parse(template.render(value)));
    }
  }

  @Test
  void paddingIsNoPartOfTheText() {
    Template<Map<String, ?>> template = strict("{a:<6} {b:>6}");
    both(template, Map.of("a", "ink", "b", "red"), "ink       red");
    mismatch(template, "i nk      red", "{a}", "STRICT");
    both(
        strict("{n:02|as:int}{name:<6} {rest}"),
        Map.of("n", 1, "name", "a b", "rest", "c"),
        "01a b    c");
    assertEquals(Map.of("a", "x", "b", "y"), strict("{a|trim} | {b}").parse("x   | y"));
  }

  @Test
  void underLooseSpacesATabEndsItToo() {
    Template<Map<String, ?>> template = Template.ofMap("{a} {b}", STRICT, LOOSE_SPACES);
    assertEquals(Map.of("a", "x", "b", "y"), template.parse(" x \t y\t"));
    mismatch(template, "x y\tz", "{b}", "\"\\t\"");
  }

  @Test
  void aNestedTypeWithAPatternKeepsItsOwnOptions() {
    Template<Holder> template = Template.of(Holder.class, "{own};{plain}", STRICT);
    both(template, new Holder(new Lenient("x", "y z"), new Plain("p")), "x y z;p");
    mismatch(Template.of(Holder.class, "{plain};{own}!", STRICT), "p\nq;x y!", "{plain.text}");
  }

  @Test
  void aSearchPassesOverAWordThatBreaksTheRules() {
    assertEquals(
        List.of(Map.of("k", "d", "v", "e")), strict("{k}={v}").scan("a=x-b=c d=e").toList());
  }

  @Test
  void aTraceGivesTheSameError() {
    Template<Item> items = Template.of(Item.class, "{id},{name},{price}", STRICT);
    assertTrue(items.explain("1,Bolt,2,50").toString().contains("{name} cannot hold"));
  }
}
