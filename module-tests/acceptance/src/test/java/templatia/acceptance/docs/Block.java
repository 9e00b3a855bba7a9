package templatia.acceptance.docs;

import java.util.ArrayList;
import java.util.List;

/**
 * A fenced Java block of a page.
 *
 * @param line the page's line of the first line of code
 * @param code the code
 * @param output the text block that directly follows, or null
 */
record Block(int line, String code, String output) {
  static List<Block> allIn(List<String> page) {
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < page.size(); i++) {
      if (page.get(i).strip().equals("```java")) {
        int next = closingFence(page, i) + 1;
        while (next < page.size() && page.get(next).isBlank()) {
          next++;
        }
        boolean hasOutput = next < page.size() && page.get(next).strip().equals("```text");
        blocks.add(new Block(i + 2, body(page, i), hasOutput ? body(page, next) : null));
      }
    }
    return blocks;
  }

  boolean isModule() {
    return code.startsWith("module ") || code.startsWith("open module ");
  }

  int lineAt(int index) {
    return line + (int) code.substring(0, index).chars().filter(c -> c == '\n').count();
  }

  private static String body(List<String> page, int fence) {
    int indent = page.get(fence).indexOf('`');
    List<String> lines = new ArrayList<>();
    for (String text : page.subList(fence + 1, closingFence(page, fence))) {
      lines.add(text.substring(Math.min(indent, text.length())));
    }
    return String.join("\n", lines);
  }

  private static int closingFence(List<String> page, int fence) {
    for (int i = fence + 1; i < page.size(); i++) {
      if (page.get(i).strip().equals("```")) {
        return i;
      }
    }
    throw new AssertionError("The block at line " + (fence + 1) + " is never closed");
  }
}
