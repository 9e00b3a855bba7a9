package templatia.peers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.api.TemplateOption.INI;
import static templatia.peers.HostileText.CASES;
import static templatia.peers.HostileText.visible;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.configuration2.INIConfiguration;
import org.apache.commons.configuration2.ex.ConfigurationException;
import org.apache.commons.configuration2.tree.ImmutableNode;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;

class CommonsConfigurationTest {
  private static final Template<Map<String, ?>> TEMPLATE =
      Template.mapBuilder().options(INI).build();

  private static final String LINE_END = System.lineSeparator();

  private final HostileText hostile =
      new HostileText(
          "a", "b", " ", " ", "\t", "=", ":", ";", "#", "\"", "'", "\\", "[", "]", ",", ".", "${a}",
          "é", "😀");

  /** Takes the tree as it was read, in which nothing is expanded and a dot is text. */
  private static Map<String, ?> theirs(String text) throws IOException, ConfigurationException {
    INIConfiguration read = new INIConfiguration();
    read.read(new StringReader(text));
    return mapOf(read.getNodeModel().getNodeHandler().getRootNode());
  }

  private static Map<String, ?> mapOf(ImmutableNode parent) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (ImmutableNode child : parent.getChildren()) {
      List<Object> values = new ArrayList<>();
      parent.getChildren(child.getNodeName()).forEach(same -> values.add(same.getValue()));
      map.put(
          child.getNodeName(),
          child.getValue() == null ? mapOf(child) : values.size() > 1 ? values : values.get(0));
    }
    return map;
  }

  private static String writtenByThem(Map<?, ?> values) throws IOException, ConfigurationException {
    INIConfiguration written = new INIConfiguration();
    written.getNodeModel().setRootNode(nodeOf(null, values));
    StringWriter out = new StringWriter();
    written.write(out);
    return out.toString();
  }

  private static ImmutableNode nodeOf(String name, Object value) {
    ImmutableNode.Builder node = new ImmutableNode.Builder().name(name);
    if (!(value instanceof Map<?, ?> map)) {
      return node.value(value).create();
    }
    map.forEach(
        (key, held) -> {
          for (Object one : held instanceof List<?> many ? many : List.of(held)) {
            node.addChild(nodeOf((String) key, one));
          }
        });
    return node.create();
  }

  /** Puts some settings between others, so that a line which takes the next one is noticed. */
  private static Map<String, ?> between(Map<String, ?> settings) {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("top", "1");
    all.putAll(settings);
    all.put("z", Map.of("last", "2"));
    return all;
  }

  private Map<String, ?> asValue(String text) {
    return between(
        hostile.oneOf(
            List.of(
                Map.of("k", text),
                Map.of("s", Map.of("k", text)),
                Map.of("s", Map.of("k", List.of("1", text))))));
  }

  private Map<String, ?> asName(String text) {
    return between(
        hostile.oneOf(List.of(Map.of("s", Map.of(text, "v")), Map.of(text, Map.of("k", "v")))));
  }

  private static boolean holds(String text, String regex) {
    return Pattern.compile(regex).matcher(text).find();
  }

  @Test
  void commonsReadsWhatIsWritten() throws IOException, ConfigurationException {
    int compared = 0;
    for (int i = 0; i < 2 * CASES; i++) {
      String own = hostile.upTo(6);
      Map<String, ?> settings = i % 4 == 0 ? asName(own) : asValue(own);
      String text;
      try {
        text = TEMPLATE.render(settings);
      } catch (TemplateRenderException refused) {
        assertTrue(i % 4 == 0 || (own.contains("'") && own.contains("\"")), own);
        continue;
      }
      boolean cannotBeQuoted =
          own.contains("'") && own.contains("\"") && holds(own, "(^|[=:])\\s*[\"']");
      if (!cannotBeQuoted && !holds(text, "\\\\[\"']|\\s\\\\\n")) {
        assertEquals(settings, theirs(text), visible(text));
        compared++;
      }
    }
    assertTrue(compared > CASES, compared + " texts were compared");
  }

  @Test
  void whatCommonsWritesIsRead() throws IOException, ConfigurationException {
    int compared = 0;
    for (int i = 0; i < 2 * CASES; i++) {
      String own = hostile.upTo(6);
      Map<String, ?> settings = i % 4 == 0 ? asName(own) : asValue(own);
      String text = writtenByThem(settings);
      boolean isOddName = i % 4 == 0 && holds(own, "^[\\s\\[]|\\s$|]|[=:]|\\s[#;]");
      // Much of what it writes, it does not read back itself.
      if (settings.equals(theirs(text)) && !isOddName && !text.contains("\\\"")) {
        assertEquals(settings, TEMPLATE.parse(text), visible(text));
        compared++;
      }
    }
    assertTrue(compared > CASES, compared + " texts were compared");
  }

  @Test
  void aTypedFileMeansTheSame() throws IOException, ConfigurationException {
    HostileText words = new HostileText("a", "b c", "=", ":", "x;", "x#", "\\x", "[", "é", "${a}");
    for (int i = 0; i < CASES; i++) {
      StringBuilder text = new StringBuilder();
      for (int line = 0; line < 6; line++) {
        String quote = words.oneOf(List.of("", "", "\"", "'"));
        String entry =
            words.oneOf(List.of("k", "K", "a.b", "two words"))
                + words.oneOf(List.of("=", " = ", ":", "\t: "))
                + (quote + "v" + words.upTo(3) + quote)
                + words.oneOf(List.of("", " ", " ; note", "\t# note"));
        text.append(
                words.oneOf(
                    List.of(
                        entry, entry, entry, "[s]", "[t.u]", "", "; k=1", " # k=1", "alone", "e=")))
            .append(words.oneOf(List.of("\n", "\r\n")));
      }
      assertEquals(theirs(text.toString()), TEMPLATE.parse(text), visible(text.toString()));
    }
  }

  private static void differ(String text, Map<String, ?> here, Map<String, ?> there)
      throws IOException, ConfigurationException {
    assertEquals(here, TEMPLATE.parse(text));
    assertEquals(there, theirs(text));
  }

  @Test
  void aBackslashIsTextOnlyHere() throws IOException, ConfigurationException {
    differ("k = a \\\nb = c", Map.of("k", "a \\", "b", "c"), Map.of("k", "a" + LINE_END + "b = c"));
    differ("k = \"a\\\"b\"", Map.of("k", "\"a\\\"b\""), Map.of("k", "a\"b"));
    differ("k = \"C:\\a\\\"", Map.of("k", "C:\\a\\"), Map.of("k", "C:\\a\""));
  }

  @Test
  void anIndentedLineContinuesAValueOnlyHere() throws IOException, ConfigurationException {
    differ("k = a\n    b", Map.of("k", "a\nb"), Map.of("k", "a", "b", ""));
  }

  @Test
  void quotesCountHereOnlyAroundAWholeValue() throws IOException, ConfigurationException {
    differ("k = \"a\" b", Map.of("k", "\"a\" b"), Map.of("k", "a"));
    differ("k = 'a", Map.of("k", "'a"), Map.of("k", "a"));
  }

  @Test
  void theFirstSeparatorEndsAKeyHere() throws IOException, ConfigurationException {
    differ("a:b = \"c\"", Map.of("a", "b = \"c\""), Map.of("a:b", "c"));
  }

  @Test
  void aCommentMayFollowAnyBlankHere() throws IOException, ConfigurationException {
    differ("k = #fff", Map.of("k", ""), Map.of("k", "#fff"));
    differ("k ; note", Map.of("k", ""), Map.of("k ; note", ""));
    differ("[s] ; note", Map.of("s", Map.of()), Map.of("[s] ; note", ""));
  }

  @Test
  void blanksAroundASectionsNameCountOnlyThere() throws IOException, ConfigurationException {
    differ("[ s ]", Map.of("s", Map.of()), Map.of(" s ", Map.of()));
  }

  @Test
  void aMissingKeyAndABrokenHeaderAreErrorsOnlyHere() throws IOException, ConfigurationException {
    for (String text : List.of("= v", "[s", "[s = v", "[s]]")) {
      assertEquals(1, theirs(text).size());
      assertThrows(TemplateParseException.class, () -> TEMPLATE.parse(text));
    }
  }

  @Test
  void aQuoteAfterASeparatorIsWrittenInTheOtherQuotes() {
    assertEquals("k = '-Dname=\"a\"'", TEMPLATE.render(Map.of("k", "-Dname=\"a\"")));
  }
}
