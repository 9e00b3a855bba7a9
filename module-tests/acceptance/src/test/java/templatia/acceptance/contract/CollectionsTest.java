package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static templatia.acceptance.contract.Checks.badValue;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.invalid;
import static templatia.acceptance.contract.Checks.mismatch;
import static templatia.acceptance.contract.Checks.refused;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.Templated;

/** Optionals, collections, arrays and maps. */
class CollectionsTest {
  enum Color {
    RED,
    DARK_BLUE
  }

  record Numbers(List<Integer> v) {}

  record Words(List<String> v) {}

  record Stock(Map<String, Integer> v) {}

  @Test
  void optionalsAreEmptyTextWhenAbsent() {
    record All(Optional<Color> a, OptionalInt b, OptionalLong c, OptionalDouble d) {}
    Template<All> template = Template.of(All.class, "{a};{b:03};{c};{d:.1f}");
    both(
        template,
        new All(
            Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty()),
        ";;;");
    both(
        template,
        new All(
            Optional.of(Color.RED), OptionalInt.of(1), OptionalLong.of(2), OptionalDouble.of(3)),
        "RED;001;2;3.0");
  }

  @Test
  void lists() {
    Template<Numbers> template = Template.of(Numbers.class, "{v}");
    both(template, new Numbers(List.of()), "");
    both(template, new Numbers(List.of(1, -2, 1)), "1,-2,1");
    badValue(template, "1,2,", "v", "1,2,");
    badValue(template, "1, 2", "v", "1, 2");
  }

  @Test
  void setsDropRepeatsAndKeepOrder() {
    record Sets(Set<String> plain, SortedSet<Integer> sorted, EnumSet<Color> colors) {}
    Template<Sets> template = Template.of(Sets.class, "{plain};{sorted};{colors}");
    assertEquals(
        "z,a,m;1,2,10;RED,DARK_BLUE",
        template.render(template.parse("z,a,z,m;10,2,1,2;DARK_BLUE,RED")));
    both(template, new Sets(Set.of(), new TreeSet<>(), EnumSet.noneOf(Color.class)), ";;");
  }

  @Test
  @SuppressWarnings("NonApiType") // The concrete classes are the subject.
  void usualClasses() {
    record Classes(
        ArrayList<Integer> a,
        HashSet<Integer> b,
        LinkedHashSet<Integer> c,
        TreeSet<Integer> d,
        HashMap<String, Integer> e,
        LinkedHashMap<String, Integer> f,
        TreeMap<String, Integer> g,
        EnumMap<Color, Integer> h) {}
    Template<Classes> template = Template.of(Classes.class, "{a} {b} {c} {d} {e} {f} {g} {h}");
    assertEquals(
        "2,1 1 2,1 1,2 k=1 z=1,a=2 a=2,z=1 RED=1",
        template.render(template.parse("2,1 1 2,1 2,1 k=1 z=1,a=2 z=1,a=2 RED=1")));
  }

  @Test
  @SuppressWarnings("ArrayRecordComponent") // Arrays are the subject.
  void arrays() {
    record Data(int[] numbers, String[] words, byte[] bytes) {}
    Template<Data> template = Template.of(Data.class, "{numbers};{words};{bytes|base64}");
    Data data = template.parse("1,2;a,b;AP8=");
    assertArrayEquals(new int[] {1, 2}, data.numbers());
    assertArrayEquals(new String[] {"a", "b"}, data.words());
    assertArrayEquals(new byte[] {0, -1}, data.bytes());
    assertEquals("1,2;a,b;AP8=", template.render(data));
  }

  @Test
  void maps() {
    Template<Stock> template = Template.of(Stock.class, "{v}");
    both(template, new Stock(Map.of()), "");
    assertEquals(List.of("z", "a"), List.copyOf(template.parse("z=1,a=2").v().keySet()));
    mismatch(template, "a=1,a=1", "\"a\"");
    mismatch(template, "a=1,b", "\"=\"");
    refused(template, new Stock(Map.of("a,b", 1)), "v.key");
  }

  @Test
  void separators() {
    both(Template.of(Words.class, "{v|sep:'; '}"), new Words(List.of("a,b", "c;d")), "a,b; c;d");
    both(Template.of(Words.class, "{v|sep:'\n'}"), new Words(List.of("a", "b")), "a\nb");
    both(
        Template.of(Stock.class, "{v|sep:&|kv:':'}"),
        new Stock(new TreeMap<>(Map.of("a", 1, "b", 2))),
        "a:1&b:2");
  }

  @Test
  void formatsAndModifiersApplyToTheElements() {
    both(Template.of(Numbers.class, "{v:02x|sep:':'}"), new Numbers(List.of(1, 255)), "01:ff");
    both(Template.of(Words.class, "{v|quoted}"), new Words(List.of("a,b", "")), "\"a,b\",\"\"");
    both(Template.of(Words.class, "{v|csv}"), new Words(List.of("a,b", "c")), "\"a,b\",c");
    both(Template.of(Words.class, "{v|escaped}"), new Words(List.of("a,b", "c")), "a\\,b,c");
    badValue(Template.of(Numbers.class, "{v|range:0:9}"), "1,10", "v", "1,10", "range:0:9");
  }

  @Test
  void collectionsNest() {
    record Grid(List<List<Integer>> rows) {}
    both(
        Template.of(Grid.class, "{rows|sep:;}"),
        new Grid(List.of(List.of(1, 2), List.of(3))),
        "1,2;3");
    invalid(() -> Template.of(Grid.class, "{rows}"), "sep:");
    record Index(Map<String, List<Integer>> v) {}
    both(
        Template.of(Index.class, "{v|sep:;|sep:+}"),
        new Index(new TreeMap<>(Map.of("a", List.of(1, 2), "b", List.of()))),
        "a=1+2;b=");
  }

  @Test
  void elementsMayBeRecordsThatHoldTheSeparator() {
    @Templated("({x},{y})")
    record Point(int x, int y) {}
    record Line(List<Point> points) {}
    both(
        Template.of(Line.class, "{points}"),
        new Line(List.of(new Point(1, 2), new Point(3, 4))),
        "(1,2),(3,4)");
  }

  @Test
  void separatorMayAlsoFollowTheList() {
    record Row(List<Integer> v, String rest) {}
    both(Template.of(Row.class, "{v},{rest}"), new Row(List.of(1, 2), "x"), "1,2,x");
  }

  @Test
  void absentCollection() {
    both(Template.of(Numbers.class, "{v|none:-}"), new Numbers(List.of()), "-");
    record Maybe(Optional<List<Integer>> v) {}
    Template<Maybe> template = Template.of(Maybe.class, "{v}");
    both(template, new Maybe(Optional.empty()), "");
    refused(template, new Maybe(Optional.of(List.of())), "v");
  }

  @Test
  void absentElements() {
    record Sparse(List<Optional<Integer>> v) {}
    Sparse sparse = new Sparse(List.of(Optional.of(1), Optional.empty(), Optional.of(3)));
    both(Template.of(Sparse.class, "{v}"), sparse, "1,,3");
    both(Template.of(Sparse.class, "{v|none:NA}"), sparse, "1,NA,3");
  }

  @Test
  void mapsFormatIsForItsValuesAndACodingForItsKeysToo() {
    both(Template.of(Stock.class, "{v:03|url}"), new Stock(Map.of("a,b", 1)), "a%2Cb=001");
  }

  @Test
  void parsedListIsUnmodifiable() {
    List<Integer> list = Template.of(Numbers.class, "{v}").parse("1").v();
    assertThrows(UnsupportedOperationException.class, () -> list.add(2));
  }
}
