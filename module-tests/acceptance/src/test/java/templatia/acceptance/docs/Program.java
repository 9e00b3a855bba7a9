package templatia.acceptance.docs;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Java blocks of a page as one class. Their types become members; their statements run in
 * {@code run}, which hands each expression with a {@link Claim} to its caller.
 */
final class Program {
  static final String CLASS_NAME = "examples.Page";

  private static final Pattern TYPE =
      Pattern.compile("^[^{=]*?(?<![.\\w])(record|enum|class|interface)\\s+\\w+");
  private static final Pattern ANNOTATION_ARGUMENTS = Pattern.compile("@[\\w.]+\\([^()]*\\)");
  private static final Pattern CLAIM = Pattern.compile("// (=>|throws(?= [A-Z])) ?(.*)");
  private static final String BELOW = "(below)";

  private final String page;
  private final StringBuilder imports = new StringBuilder();
  private final StringBuilder members = new StringBuilder();
  private final StringBuilder statements = new StringBuilder();
  private final List<Claim> claims = new ArrayList<>();

  Program(String page) {
    this.page = page;
  }

  void add(Block block) {
    String code = withClaims(block);
    JavaText text = new JavaText(code);
    int start = 0;
    for (int end : text.topLevelEnds()) {
      String part = code.substring(start, end) + "\n";
      String skeleton = text.skeleton().substring(start, end).strip();
      Matcher type = TYPE.matcher(ANNOTATION_ARGUMENTS.matcher(skeleton).replaceAll(""));
      if (skeleton.startsWith("import ")) {
        imports.append(part);
      } else if (type.find()) {
        members.append(type.group().contains("static ") ? "" : "static ").append(part);
      } else {
        statements.append(part);
      }
      start = end;
    }
    // Whatever is unfinished must reach the compiler, to be reported.
    statements.append(code, start, code.length()).append('\n');
  }

  List<Claim> claims() {
    return claims;
  }

  String source() {
    return """
        package examples;
        import templatia.api.*;
        import java.math.*;
        import java.net.*;
        import java.nio.file.*;
        import java.time.*;
        import java.util.*;
        import java.util.stream.*;
        %s
        public class Page {
        %s
        public static void run(
            java.util.function.BiConsumer<Integer, java.util.concurrent.Callable<?>> claim$)
            throws Throwable {
        %s
        }}
        """
        .formatted(imports, members, statements);
  }

  private String withClaims(Block block) {
    String code = block.code();
    JavaText text = new JavaText(code);
    StringBuilder out = new StringBuilder(code);
    String output = block.output();
    // Backwards, so that edits move nothing still to come, and the last claim gets the output.
    for (int i = text.lineComments().size() - 1; i >= 0; i--) {
      int comment = text.lineComments().get(i);
      Matcher claim = CLAIM.matcher(code).region(comment, code.length());
      if (!claim.lookingAt()) {
        continue;
      }
      String place = page + ":" + block.lineAt(comment);
      int end = text.lastCodeBefore(comment);
      assertTrue(end >= 0 && code.charAt(end) == ';', place + " must follow a statement");
      int start = text.statementStart(end);
      String expression = code.substring(start, end);
      String said = claim.group(2).strip();
      String body = expression;
      if (claim.group(1).equals("throws")) {
        claims.add(new Claim.Throws(place, said.replaceFirst("[^\\w.].*", ""), output));
        body = "{ " + expression + "; return null; }";
        output = null;
      } else if (said.equals(BELOW)) {
        assertNotNull(output, place + " needs a text block below");
        claims.add(new Claim.Gives(place, output));
        output = null;
      } else {
        claims.add(new Claim.Gives(place, said));
      }
      out.replace(start, end, "claim$.accept(" + (claims.size() - 1) + ", () -> " + body + ")");
    }
    return out.toString();
  }
}
