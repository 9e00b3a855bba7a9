package templatia.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.syntax.Element.Branch;
import templatia.engine.syntax.Element.Comment;
import templatia.engine.syntax.Element.ConditionTest;
import templatia.engine.syntax.Element.Conditional;
import templatia.engine.syntax.Element.Include;
import templatia.engine.syntax.Element.Literal;
import templatia.engine.text.Limits;
import templatia.engine.text.Wording;

/** Reads a pattern, and goes on after a mistake so as to find the others. */
public final class PatternParser {
  /** A conditional whose {@code {/if}} is still to come. */
  private static final class OpenIf {
    final Span opening;
    final ElementSequence outer;
    final List<Branch> branches = new ArrayList<>();
    ConditionTest test;

    OpenIf(ConditionTest test, ElementSequence outer) {
      this.opening = test.span();
      this.outer = outer;
      this.test = test;
    }
  }

  private final Span whole;
  private final String text;
  private final Dialect dialect;
  private final Problems problems;
  private final PatternParser root;
  private final List<String> including;
  private final List<OpenIf> openIfs = new ArrayList<>();
  private ElementSequence sequence = new ElementSequence();
  private int index;
  private long expandedLength;

  /** How many conditions could not be read, so that their ends are no further problem. */
  private int malformedIfs;

  private PatternParser(
      String owner, String text, Dialect dialect, Problems problems, PatternParser parent) {
    this.whole = new Span(owner, text, 0, text.length());
    this.text = text;
    this.dialect = dialect;
    this.problems = problems;
    this.root = parent == null ? this : parent.root;
    this.including = parent == null ? new ArrayList<>() : parent.including;
  }

  /** Returns the top-level elements, whose spans cover the pattern if it has no problem. */
  public static List<Element> parse(
      String owner, String pattern, Dialect dialect, Problems problems) {
    List<Element> elements = new PatternParser(owner, pattern, dialect, problems, null).elements();
    Span tooDeep = Elements.firstNestedBeyond(elements, Limits.PATTERN_NESTING);
    if (tooDeep != null) {
      problems.add(tooDeep, Limits.TOO_DEEP);
      return List.of();
    }
    return elements;
  }

  private List<Element> elements() {
    root.expandedLength += text.length();
    if (root.expandedLength > Limits.PATTERN_LENGTH) {
      problems.add(
          "The pattern, with its partials expanded, is longer than the limit of "
              + Limits.PATTERN_LENGTH
              + " characters.");
      return List.of();
    }
    if (!dialect.tokens().isEmpty()) {
      return TokenPatternParser.split(whole, dialect, problems);
    }
    while (index < text.length()) {
      step();
    }
    for (OpenIf unclosed : openIfs) {
      problems.add(
          unclosed.opening, "This condition never ends. Add " + dialect.enclose("/if") + ".");
    }
    return sequence.finish();
  }

  private void step() {
    char c = text.charAt(index);
    if (dialect.usesBraces() && (text.startsWith("{{", index) || text.startsWith("}}", index))) {
      sequence.addText(take(2), String.valueOf(c));
    } else if (text.startsWith(dialect.open(), index)) {
      tag();
    } else if (c == '}' && dialect.usesBraces()) {
      problems.add(take(1), "This \"}\" closes nothing. For a brace as plain text, write }}.");
    } else if (c == '[') {
      sequence.openBracket(take(1));
    } else if (c == ']') {
      closingBracket();
    } else {
      int end = index + 1;
      while (end < text.length()
          && "[]}".indexOf(text.charAt(end)) < 0
          && text.charAt(end) != dialect.open().charAt(0)) {
        end++;
      }
      Span plain = take(end - index);
      sequence.addText(plain, plain.source());
    }
  }

  private Span take(int length) {
    index += length;
    return whole.at(index - length, index);
  }

  private void closingBracket() {
    boolean repeated = text.startsWith("*", index + 1);
    if (sequence.hasOpenBracket() && (repeated || text.startsWith("?", index + 1))) {
      Span section = whole.at(sequence.bracketStart(), index + 2);
      if (sequence.bracketHoldsTag()) {
        sequence.closeAsSection(section, repeated);
        index += 2;
        return;
      }
      if (dialect.usesBraces()) {
        String inside =
            Wording.visible(
                    text.substring(section.start() + 1, Math.min(index, section.start() + 60)), 40)
                .replace("'", "''");
        problems.add(
            section,
            "This section has nothing in braces. For optional text that is read and never written,"
                + (" write [{'" + inside + "'}]?. For these very characters,")
                + (" write {'[" + inside + (repeated ? "]*'}." : "]?'}.")));
      }
    }
    boolean endsSection = repeated || text.startsWith("?", index + 1);
    if (endsSection
        && !sequence.hasOpenBracket()
        && dialect.usesBraces()
        && !openIfs.isEmpty()
        && openIfs.get(openIfs.size() - 1).outer.hasOpenBracket()) {
      problems.add(
          whole.at(index, index + 2),
          "This section begins outside the condition and ends inside it. Put one inside the other,"
              + " or write {']'} for a bracket.");
    }
    sequence.closeAsText(take(1));
  }

  private void tag() {
    try {
      index = read(new TagReader(whole, dialect, index)).end();
    } catch (TagReader.Malformed mistake) {
      if (mistake.place != null) {
        problems.add(mistake.place, mistake.getMessage());
      }
      int close = text.indexOf(dialect.close(), index + dialect.open().length());
      int end = close < 0 ? text.length() : close + dialect.close().length();
      sequence.addTag(new Comment(take(end - index)));
    }
  }

  private Span read(TagReader tag) throws TagReader.Malformed {
    Element element;
    if (tag.take("#")) {
      tag.rest();
      element = new Comment(tag.close());
    } else if (tag.atQuote()) {
      String quoted = tag.quoted();
      element = new Literal(tag.close(), quoted);
    } else if (tag.take(">")) {
      String name = tag.rest();
      element = include(name, tag.close());
    } else if (tag.takeKeyword("if")) {
      malformedIfs++;
      ConditionTest test = tag.test();
      malformedIfs--;
      openIfs.add(new OpenIf(test, sequence));
      sequence = new ElementSequence();
      return test.span();
    } else if (tag.takeKeyword("else")) {
      ConditionTest test = tag.takeKeyword("if") ? tag.test() : null;
      return nextBranch(test, test == null ? tag.close() : test.span());
    } else if (tag.takeKeyword("/if")) {
      return endIf(tag.close());
    } else {
      element = tag.placeholder();
    }
    sequence.addTag(element);
    return element.span();
  }

  private Span nextBranch(ConditionTest test, Span span) throws TagReader.Malformed {
    OpenIf open = innermostIf(span);
    if (open.test == null) {
      throw new TagReader.Malformed(
          span, "No branch can follow " + dialect.enclose("else") + ". Move this one before it.");
    }
    open.branches.add(new Branch(open.test, sequence.finish()));
    open.test = test;
    sequence = new ElementSequence();
    return span;
  }

  private Span endIf(Span span) throws TagReader.Malformed {
    OpenIf open = innermostIf(span);
    openIfs.remove(openIfs.size() - 1);
    open.branches.add(new Branch(open.test, sequence.finish()));
    sequence = open.outer;
    sequence.addTag(new Conditional(whole.at(open.opening.start(), span.end()), open.branches));
    return span;
  }

  private OpenIf innermostIf(Span span) throws TagReader.Malformed {
    if (openIfs.isEmpty()) {
      throw new TagReader.Malformed(
          malformedIfs > 0 ? null : span,
          "No condition is open here. Begin one with " + dialect.enclose("if name") + ".");
    }
    return openIfs.get(openIfs.size() - 1);
  }

  private Include include(String name, Span span) throws TagReader.Malformed {
    String pattern = dialect.partials().get(name);
    if (pattern == null) {
      throw new TagReader.Malformed(
          span,
          "There is no partial "
              + Wording.quote(name)
              + "."
              + Wording.didYouMean(name, dialect.partials().keySet())
              + " Give it to the builder with partial(name, pattern).");
    }
    if (including.contains(name)) {
      String cycle =
          String.join(" > ", including.subList(including.indexOf(name), including.size()));
      throw new TagReader.Malformed(
          span,
          "The partials form a cycle: "
              + Wording.visible(cycle + " > " + name, 200)
              + ". Remove one of these inclusions.");
    }
    if (including.size() >= Limits.PATTERN_NESTING) {
      throw new TagReader.Malformed(span, Limits.TOO_DEEP);
    }
    including.add(name);
    String owner = "the partial " + Wording.quote(name);
    List<Element> body = new PatternParser(owner, pattern, dialect, problems, this).elements();
    including.remove(including.size() - 1);
    return new Include(span, body);
  }
}
