package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import templatia.api.Template;

/** {@code scan} and {@code replaceAll}. */
class SearchingTest {
  record Count(int n) {}

  record Setting(String key, String value) {}

  @Test
  void findsEveryMatchFromLeftToRight() {
    assertEquals(
        List.of(new Count(1), new Count(22)),
        Template.of(Count.class, "#{n}").scan("#1, #x and #22.").toList());
    assertEquals(List.of(), Template.of(Count.class, "#{n}").scan("").toList());
  }

  @Test
  void freeTextAtEitherEndIsOneWord() {
    assertEquals(
        List.of(new Setting("user", "app"), new Setting("mode", "ro")),
        Template.of(Setting.class, "{key}={value}")
            .scan("login user=app with mode=ro today")
            .toList());
  }

  @Test
  void freeTextBetweenLiteralsMayHoldBlanks() {
    assertEquals(
        List.of(new Setting("a b", "c d")),
        Template.of(Setting.class, "<{key}={value}>").scan("x <a b=c d> y>").toList());
  }

  @Test
  void valueNeverBeginsOrEndsInsideAWord() {
    Template<Map<String, ?>> ips = Template.ofMap("{ip|as:InetAddress}");
    assertEquals(0, ips.scan("999.1.2.3").count());
    assertEquals(
        List.of("192.0.2.1", "::1"),
        ips.scan("from 192.0.2.1, then (::1).").map(ips::render).toList());
    assertEquals(
        List.of(new Count(3)),
        Template.of(Count.class, "{n}").scan("a1 2b 3 99999999999").toList());
  }

  @Test
  void scanIsLazy() {
    List<Integer> built = new ArrayList<>();
    Template<Count> template =
        Template.builder(Count.class)
            .pattern("#{n}:{end};")
            .computed("end", count -> built.add(count.n()))
            .build();
    assertEquals(Optional.of(new Count(1)), template.scan("#1:true; #2:true;").findFirst());
    assertEquals(Set.of(1), Set.copyOf(built));
  }

  @Test
  void replacementIsUsedAsItIs() {
    Template<Count> template = Template.of(Count.class, "#{n}");
    assertEquals(
        "a $2\\ b $3\\ #x",
        template.replaceAll("a #1 b #2 #x", count -> "$" + (count.n() + 1) + "\\"));
    assertEquals("none", template.replaceAll("none", count -> "?"));
  }

  @Test
  void limitNarrowsAWord() {
    assertEquals(
        List.of(new Setting("(a", "b),")),
        Template.of(Setting.class, "{key}={value}").scan("see (a=b), then").toList());
    assertEquals(
        List.of(new Setting("a", "b")),
        Template.of(Setting.class, "{key|chars:a-z}={value|chars:a-z}")
            .scan("see (a=b), then")
            .toList());
  }
}
