package templatia.engine.run.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.Trace;
import templatia.engine.run.trace.Grammars.DbUrl;
import templatia.engine.run.trace.Grammars.Json;

class HtmlViewTest {
  @Test
  void eachPartHasItsClassItsWordAndItsStretch() {
    String html = Template.of(DbUrl.class).explain("db1:80x/shop").toHtml();
    List<String> rows =
        Pattern.compile("<details class=\"([a-z ]+)\"( open)?><summary>(.*)</summary>")
            .matcher(html)
            .results()
            .map(
                row ->
                    row.group(1) + (row.group(2) == null ? ": " : ", open: ") + plain(row.group(3)))
            .toList();
    assertEquals(
        List.of(
            "partly, open: partly matched DbUrl «db1:»80x/shop",
            "matched: matched {host} String 1 other way tried «db1»:80x/shop",
            "partly, open: partly matched [:{port|default:5432}]? db1«:»80x/shop",
            "failed, open: failed {port} int stopped here db1:«80x»/shop"),
        List.of(rows.get(0), rows.get(1), rows.get(rows.size() - 2), rows.get(rows.size() - 1)));
    assertTrue(rows.get(2).startsWith("partly attempt: partly matched tried"), rows.get(2));
  }

  private static String plain(String html) {
    return html.replace("<mark>", "«").replace("</mark>", "»").replaceAll("<[^>]*>", "");
  }

  @Test
  void aChoiceThatFailedNamesItsVariants() {
    String html = Template.of(Json.class).explain("[1,?]").toHtml();
    assertTrue(html.contains("begins: Null, Obj, Arr, Bool, Num and Str."), html);
  }

  @Test
  void thePageLoadsAndRunsNothing() {
    String html = Template.of(Json.class).explain("{\"a\":[1,true]}").toHtml();
    assertTrue(html.startsWith("<!DOCTYPE html>"));
    assertTrue(html.contains("default-src 'none'"));
    assertFalse(Pattern.compile("<script|<link|src=|href=|url\\(|@import").matcher(html).find());
    assertTrue(Page.checkedDepth(html) > 8);
  }

  @Test
  void inputAndPatternStayText() {
    String odd = "</code><script>x</script>&amp;\"'\033[31m\r\0\u009B\u202E\u2028\uD800";
    for (String pattern :
        List.of("{a}", "{a}>{b}", "{n|as:int}", "{a}&{a}", "[" + odd + "{a}]?.")) {
      Trace trace = Template.ofMap(pattern).explain(odd);
      Page.checkedDepth(trace.toHtml());
      Page.assertAllVisible(trace.toString());
      assertTrue(trace.toHtml().contains("&lt;script&gt;"), pattern);
      assertTrue(trace.toHtml().contains("\\u001B[31m"), pattern);
    }
  }
}
