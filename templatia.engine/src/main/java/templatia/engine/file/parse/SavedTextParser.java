package templatia.engine.file.parse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.ParseToType;
import templatia.api.TemplateParseException.UnexpectedInput;
import templatia.engine.plan.LineEnds;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Tolerance;
import templatia.engine.text.LineBreaks;

/**
 * Parses a line or a file as it was saved. The plan says which line breaks can end a text, and its
 * {@linkplain Tolerance tolerant forms} let only literals take them, so no value gets a character
 * that the file does not have. The exact reading comes first: it is the one that was written.
 */
public final class SavedTextParser<T> implements LineParser<T> {
  /** A value, with the template and the text that gave it. */
  public record Match<T>(T value, Template<T> template, String text) {}

  private final Template<T> template;
  private final FileTemplate<T> forms;
  private final Comments comments;
  private final String patternEnding;

  /** Null for a hand-written template. */
  private final LineEnds lineEnds;

  /** Reads the likeliest spelling. */
  private final Template<T> usual;

  /** Whether the most tolerant plan reads more; null until a text needs it. */
  private volatile Boolean forgivesMore;

  public SavedTextParser(Template<T> template) {
    this.template = template;
    this.forms = FileTemplate.of(template);
    this.comments = new Comments(forms);
    this.patternEnding = LineBreaks.finalBreak(template.pattern());
    this.lineEnds = forms.lineEnds();
    boolean endsInBreak = lineEnds != null && !lineEnds.finalBreaks().isEmpty();
    this.usual = endsInBreak ? forms.tolerating(Tolerance.FINAL_BREAK) : template;
  }

  @Override
  public String strip(String line) {
    return comments.strip(line);
  }

  @Override
  @SuppressWarnings("unchecked") // The plan is that of a template for this type.
  public T parseJoined(String line, String further) {
    if (lineEnds == null) {
      return parseLine(line + further);
    }
    Match<T> head = matchLine(line);
    return (T)
        ContinuationLines.join(
            FileTemplate.of(head.template()).planFor(head.text()), head.text(), further);
  }

  @Override
  public T tryLine(String line) {
    T value = usual.tryParse(line.concat(patternEnding)).orElse(null);
    Match<T> match = value != null ? null : firstMatch(spellingsOfLine(line), true);
    return match != null ? match.value() : value;
  }

  @Override
  public T parseLine(String line) {
    T value = tryLine(line);
    if (value == null) {
      throw lineError(line);
    }
    return value;
  }

  /** Returns how a line matches, or null. */
  public Match<T> matchLine(String line) {
    return firstMatch(spellingsOfLine(line), false);
  }

  /** Says why a line that has no line end does not match. */
  private TemplateParseException lineError(String line) {
    return error(spellingsOfLine(line));
  }

  private List<Spelling<T>> spellingsOfLine(String line) {
    List<Spelling<T>> spellings = new ArrayList<>();
    if (lineEnds != null) {
      Set<String> endings = new LinkedHashSet<>(List.of(patternEnding));
      endings.addAll(lineEnds.finalBreaks());
      spellings.add(new Spelling<>(usual, line, List.copyOf(endings), false));
      if (forgivesMore()) {
        List<String> feeds = lineEnds.finalBreaks().isEmpty() ? List.of("") : List.of("", "\n");
        spellings.add(new Spelling<>(forms.tolerating(Tolerance.AS_SAVED), line, feeds, false));
      }
    }
    if (lineEnds == null || lineEnds.hasOpaqueValue()) {
      spellings.add(OpaqueLineEnds.ofLine(template, line));
    }
    return spellings;
  }

  /** Returns how a file's whole text matches, or throws. */
  Match<T> matchFile(String stored) {
    List<Spelling<T>> spellings = new ArrayList<>();
    Match<T> match = null;
    if (lineEnds != null) {
      String plain = LineBreaks.withLineFeeds(stored);
      if (lineEnds.hasReturn() && stored.contains("\r")) {
        spellings.add(
            ofFile(
                usual,
                stored,
                patternEnding.isEmpty() ? LineBreaks.lineEnd(stored) : patternEnding));
      }
      spellings.add(ofFile(usual, plain, "\n"));
      match = firstMatch(spellings, false);
      match = match != null ? match : matchWithLastBlanks(plain);
    }
    // Where the pattern has returns, an opaque spelling would put them into values too.
    boolean tolerantFirst = lineEnds != null && lineEnds.hasReturn();
    match = match == null && tolerantFirst ? matchTolerantly(stored, spellings) : match;
    if (match == null && (lineEnds == null || lineEnds.hasOpaqueValue())) {
      List<Spelling<T>> opaque = OpaqueLineEnds.ofFile(template, stored);
      match = firstMatch(opaque, lineEnds != null);
      spellings.addAll(opaque);
    }
    if (match == null && !tolerantFirst && lineEnds != null && forgivesMore()) {
      match = matchTolerantly(stored, spellings);
    }
    if (match == null) {
      throw error(spellings);
    }
    return match;
  }

  /**
   * A last line of blanks is the padding or the literal after a value that ends in a line break, if
   * the text as written matches.
   */
  private Match<T> matchWithLastBlanks(String plain) {
    String written = plain.substring(0, plain.length() - LineBreaks.finalBreak(plain).length());
    String lastLine = written.substring(written.lastIndexOf('\n') + 1);
    boolean endsInBlanks =
        lastLine.length() < written.length() && !lastLine.isEmpty() && LineBreaks.isBlank(lastLine);
    return endsInBlanks
        ? template
            .tryParse(written)
            .map(value -> new Match<>(value, template, written))
            .orElse(null)
        : null;
  }

  private Match<T> matchTolerantly(String stored, List<Spelling<T>> tried) {
    Spelling<T> spelling =
        ofFile(forms.tolerating(Tolerance.AS_SAVED), LineBreaks.withLineFeeds(stored), "\n");
    tried.add(spelling);
    return firstMatch(List.of(spelling), false);
  }

  private Spelling<T> ofFile(Template<T> reader, String text, String lineEnd) {
    Spelling<T> spelling = Spelling.ofFile(reader, text, lineEnd, !patternEnding.isEmpty(), false);
    return lineEnds.finalBreaks().isEmpty() ? spelling.withoutFinalBreaks() : spelling;
  }

  private boolean forgivesMore() {
    if (forgivesMore == null) {
      Plan tolerant = FileTemplate.of(forms.tolerating(Tolerance.AS_SAVED)).readingPlan();
      forgivesMore = lineEnds.hasReturn() || LineEnds.of(tolerant).forgivesTrimming();
    }
    return forgivesMore;
  }

  /**
   * Returns null if no spelling matches. The very first needs no sign that its line end is wanted.
   */
  private Match<T> firstMatch(List<Spelling<T>> spellings, boolean skipsFirst) {
    boolean isFirst = true;
    for (Spelling<T> spelling : spellings) {
      for (String ending : spelling.endings()) {
        String text = spelling.body().concat(ending);
        T value = null;
        if (spelling.isOpaque() && !isFirst) {
          value = OpaqueLineEnds.parseIfNeeded(spelling.template(), text);
        } else if (!isFirst || !skipsFirst) {
          value = spelling.template().tryParse(text).orElse(null);
        }
        if (value != null) {
          return new Match<>(value, spelling.template(), text);
        }
        isFirst = false;
      }
    }
    return null;
  }

  /** Returns the likeliest spelling's error, unless another gets further. */
  private TemplateParseException error(List<Spelling<T>> spellings) {
    TemplateParseException best = null;
    for (Spelling<T> spelling : spellings) {
      TemplateParseException error = spelling.error();
      if (best == null || (error != null && isMismatch(best) && isFurther(error, best, spelling))) {
        best = error;
      }
    }
    return best != null ? best : new TemplateParseException("the text does not match.");
  }

  private boolean isFurther(
      TemplateParseException error, TemplateParseException best, Spelling<T> spelling) {
    boolean isSameLine = error.line() == best.line() && !spelling.isOpaque();
    return error.line() > best.line()
        || (isSameLine
            && (error.column() > best.column() || (lineEnds.hasReturn() && !isMismatch(error))));
  }

  private static boolean isMismatch(TemplateParseException error) {
    return error instanceof UnexpectedInput || error instanceof ParseToType;
  }
}
