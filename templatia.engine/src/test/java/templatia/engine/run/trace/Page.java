package templatia.engine.run.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks a page. */
final class Page {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G(?:<(/?)(header|main|h1|p|dl|dt|dd|details|summary|span|b|code|mark)"
              + "(?: class=\"[a-z ]+\")?(?: open)?>|[^<>&\"]++|&(?:lt|gt|amp|quot);)");

  private Page() {}

  /** Checks that the body has only known, balanced elements, and returns how deep they nest. */
  static int checkedDepth(String html) {
    String body = html.substring(html.indexOf("<body>") + 6, html.lastIndexOf("</body>"));
    Deque<String> open = new ArrayDeque<>();
    int deepest = 0;
    int end = 0;
    Matcher token = TOKEN.matcher(body);
    while (token.find()) {
      end = token.end();
      if ("/".equals(token.group(1))) {
        assertEquals(open.pop(), token.group(2));
      } else if (token.group(2) != null) {
        open.push(token.group(2));
        deepest = Math.max(deepest, open.size());
      }
    }
    assertEquals("", body.substring(end));
    assertTrue(open.isEmpty());
    assertAllVisible(html);
    return deepest;
  }

  static void assertAllVisible(String view) {
    assertFalse(view.codePoints().anyMatch(c -> c != '\n' && isInvisible(c)), view);
  }

  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR;
  }
}
