package templatia.acceptance.docs;

import java.util.ArrayList;
import java.util.List;

/** Java code, with just enough structure to find its statements and line comments. */
final class JavaText {
  /** The code with comments blanked and the insides of literals hidden, index for index. */
  private final String skeleton;

  private final List<Integer> lineComments = new ArrayList<>();

  JavaText(String code) {
    StringBuilder out = new StringBuilder();
    while (out.length() < code.length()) {
      int at = out.length();
      char c = code.charAt(at);
      if (code.startsWith("//", at)) {
        lineComments.add(at);
        out.append(" ".repeat((code + "\n").indexOf('\n', at) - at));
      } else if (code.startsWith("/*", at)) {
        out.append(" ".repeat(code.indexOf("*/", at) + 2 - at));
      } else if (c == '"' || c == '\'') {
        out.append("\"".repeat(literalEnd(code, at) - at));
      } else {
        out.append(c);
      }
    }
    skeleton = out.toString();
  }

  String skeleton() {
    return skeleton;
  }

  List<Integer> lineComments() {
    return lineComments;
  }

  /** Returns the index after each top-level semicolon or closing brace. */
  List<Integer> topLevelEnds() {
    List<Integer> ends = new ArrayList<>();
    int depth = 0;
    for (int i = 0; i < skeleton.length(); i++) {
      depth += nesting(skeleton.charAt(i));
      if (depth == 0 && endsStatement(i)) {
        ends.add(i + 1);
      }
    }
    return ends;
  }

  /** Returns the index of the last code before an index, or -1. */
  int lastCodeBefore(int index) {
    return skeleton.substring(0, index).stripTrailing().length() - 1;
  }

  /** Returns where the statement that ends at a semicolon begins. */
  int statementStart(int semicolon) {
    int depth = 0;
    int start = semicolon;
    while (start > 0 && !(depth == 0 && endsStatement(start - 1))) {
      depth += nesting(skeleton.charAt(start - 1));
      if (depth > 0) {
        break;
      }
      start--;
    }
    return firstCodeFrom(start);
  }

  private int firstCodeFrom(int index) {
    return skeleton.length() - skeleton.substring(index).stripLeading().length();
  }

  private boolean endsStatement(int index) {
    if (skeleton.charAt(index) != '}') {
      return skeleton.charAt(index) == ';';
    }
    // The brace of an array or an anonymous class is followed by more of its expression.
    int next = firstCodeFrom(index + 1);
    return next == skeleton.length() || ";.,)".indexOf(skeleton.charAt(next)) < 0;
  }

  private static int nesting(char c) {
    return switch (c) {
      case '(', '{', '[' -> 1;
      case ')', '}', ']' -> -1;
      default -> 0;
    };
  }

  private static int literalEnd(String code, int start) {
    String quote = code.startsWith("\"\"\"", start) ? "\"\"\"" : code.substring(start, start + 1);
    int at = start + quote.length();
    while (!code.startsWith(quote, at)) {
      at += code.charAt(at) == '\\' ? 2 : 1;
    }
    return at + quote.length();
  }
}
