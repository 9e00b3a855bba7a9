package templatia.converters.time.formatter;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import templatia.converters.time.names.LocalizedNames;
import templatia.converters.time.names.ZoneAbbreviations;
import templatia.converters.time.names.ZoneMention;
import templatia.converters.time.text.EnglishNames;
import templatia.converters.time.text.FormatToken;
import templatia.converters.time.text.TextExtent;

/**
 * Follows text through a format's letters, and spells it as this JDK would: its case, its blanks
 * and its names. Unlike DateTimeFormatter it tries every choice of optional sections, and it sets
 * the names of zones aside. It does not judge the values.
 */
public final class Respeller {
  /** Sections that fit the same text multiply the matches. */
  private static final int MOST_MATCHES = 16;

  /**
   * One way in which the whole text fits the format.
   *
   * @param omitted the indexes of the tokens that the text lacks: sections, and names of zones
   */
  public record Respelling(String text, BitSet omitted, List<ZoneMention> zoneNames) {}

  /**
   * What came of a text.
   *
   * @param reached how far into the text the format could be followed
   * @param nearest the text, respelled up to there
   */
  public record Outcome(List<Respelling> matches, int reached, String nearest) {}

  private final List<FormatToken> tokens;
  private final Locale locale;
  private final ZoneId preferredZone;
  private final boolean anyCase;
  private final TextExtent extent;

  /** For a name or a literal, each spelling with the usual one; else null. */
  private final List<Map<String, String>> spellings = new ArrayList<>();

  /** For the token that begins a piece of the format, the index of the token after that piece. */
  private final int[] pieceEnds;

  /** Built on demand; a race is harmless. Most text never needs them. */
  private final DateTimeFormatter[] formatters;

  private final boolean anyBlank;
  private final boolean onlyBlanksVary;

  public Respeller(List<FormatToken> tokens, Locale locale, ZoneId preferredZone, boolean anyCase) {
    this.tokens = tokens;
    this.locale = locale;
    this.preferredZone = preferredZone;
    this.anyCase = anyCase;
    this.pieceEnds = new int[tokens.size()];
    this.formatters = new DateTimeFormatter[tokens.size()];
    boolean hasNames = false;
    boolean hasOddBlank = false;
    boolean varies = anyCase;
    for (int i = 0; i < tokens.size(); i++) {
      FormatToken token = tokens.get(i);
      Map<String, String> known = null;
      if (token.letter() == FormatToken.LITERAL) {
        known = Map.of(token.text(), token.text());
      } else if (token.isName() && !isPadded(i)) {
        known = LocalizedNames.spellings(token, locale);
        hasNames |= token.isAnyOf("aB") || !EnglishNames.areThoseOf(locale);
      }
      spellings.add(known);
      varies |= token.isAnyOf("[zv");
      if (known == null) {
        continue;
      }
      for (Map.Entry<String, String> word : known.entrySet()) {
        varies |= !word.getKey().equals(word.getValue());
        hasOddBlank |= !LocalizedNames.withPlainBlanks(word.getKey()).equals(word.getKey());
      }
    }
    this.anyBlank = hasNames || hasOddBlank;
    this.onlyBlanksVary = !varies && !hasOddBlank;
    findPieces();
    List<TextExtent> pieces = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Map<String, String> known = spellings.get(i);
      pieces.add(
          known == null
              ? FormatShapes.of(tokens.get(i), locale)
              : TextExtent.oneOf(withEachBlank(known.keySet())));
    }
    TextExtent whole = FormatShapes.join(tokens, pieces);
    this.extent = anyCase ? whole.inAnyCase() : whole;
  }

  private List<String> withEachBlank(Iterable<String> words) {
    List<String> all = new ArrayList<>();
    for (String word : words) {
      all.add(word);
      for (int i = 0; anyBlank && i < LocalizedNames.BLANKS.length(); i++) {
        String other =
            LocalizedNames.withPlainBlanks(word).replace(' ', LocalizedNames.BLANKS.charAt(i));
        if (!all.contains(other)) {
          all.add(other);
        }
      }
    }
    return all;
  }

  /** Numbers that touch stay in one piece, as the width of each depends on the others. */
  private void findPieces() {
    Deque<Integer> closings = new ArrayDeque<>();
    for (int i = tokens.size() - 1; i >= 0; i--) {
      char letter = tokens.get(i).letter();
      if (letter == ']') {
        closings.push(i);
      }
      boolean joinsNext =
          i + 1 < tokens.size() && (letter == 'p' || (isNumeric(i) && isNumeric(i + 1)));
      pieceEnds[i] = letter == '[' ? closings.pop() + 1 : joinsNext ? pieceEnds[i + 1] : i + 1;
    }
  }

  private boolean isNumeric(int index) {
    boolean padsZone = tokens.get(index).letter() == 'p' && isZoneName(index + 1);
    return spellings.get(index) == null && !tokens.get(index).isAnyOf("[]zv") && !padsZone;
  }

  private boolean isZoneName(int index) {
    return index < tokens.size() && tokens.get(index).isAnyOf("zv");
  }

  private boolean isPadded(int index) {
    return index > 0 && tokens.get(index - 1).letter() == 'p';
  }

  /** Covers the text in every spelling. */
  public TextExtent extent() {
    return extent;
  }

  /** Tells whether the format has any other spelling. */
  public boolean isNeeded() {
    return anyBlank || !onlyBlanksVary;
  }

  /** Rules most text out without allocating. */
  public boolean mayChange(String text, int start, int end) {
    boolean mayChange = !onlyBlanksVary;
    for (int i = start; anyBlank && !mayChange && i < end; i++) {
      mayChange = LocalizedNames.BLANKS.indexOf(text.charAt(i)) > 0;
    }
    return mayChange;
  }

  /** The matches come in the order of choice: own names first, and a section before its absence. */
  public Outcome respell(String text) {
    Walk walk = new Walk(text);
    walk.from(0, 0);
    return new Outcome(
        walk.matches,
        walk.reached,
        walk.matches.isEmpty() ? walk.nearest : walk.matches.get(0).text);
  }

  private final class Walk {
    private final String text;
    private final String plainText;
    private final StringBuilder usual = new StringBuilder();
    private final BitSet omitted = new BitSet();
    private final List<ZoneMention> zoneNames = new ArrayList<>(0);
    private final List<Respelling> matches = new ArrayList<>(1);

    /** For each token, the positions from which the rest is known not to fit. */
    private final BitSet[] deadEnds = new BitSet[tokens.size()];

    private int reached;
    private String nearest;

    Walk(String text) {
      this.text = text;
      this.plainText = anyBlank ? LocalizedNames.withPlainBlanks(text) : text;
      this.nearest = text;
    }

    void from(int index, int at) {
      int found = matches.size();
      if (index == tokens.size()) {
        if (at == text.length()) {
          matches.add(
              new Respelling(usual.toString(), (BitSet) omitted.clone(), List.copyOf(zoneNames)));
        }
      } else if (found < MOST_MATCHES && (deadEnds[index] == null || !deadEnds[index].get(at))) {
        piece(index, at);
        if (matches.size() == found) {
          deadEnds[index] = deadEnds[index] == null ? new BitSet() : deadEnds[index];
          deadEnds[index].set(at);
        }
      }
      if (matches.isEmpty() && at > reached) {
        reached = at;
        nearest = usual + text.substring(at);
      }
    }

    private void piece(int index, int at) {
      int end = pieceEnds[index];
      if (tokens.get(index).isAnyOf("[]")) {
        from(index + 1, at);
        if (tokens.get(index).letter() == '[') {
          omitting(index, end, at);
        }
      } else if (spellings.get(index) != null) {
        for (Map.Entry<String, String> word : spellings.get(index).entrySet()) {
          String spelling =
              anyBlank ? LocalizedNames.withPlainBlanks(word.getKey()) : word.getKey();
          if (plainText.regionMatches(anyCase, at, spelling, 0, spelling.length())) {
            writing(word.getValue(), end, at + spelling.length());
          }
        }
      } else {
        ParsePosition position = new ParsePosition(at);
        TemporalAccessor parsed = parse(index, position);
        int after = parsed == null ? at : position.getIndex();
        if (isZoneName(end - 1)) {
          zoneName(
              index, at, after, parsed == null ? null : parsed.query(TemporalQueries.zoneId()));
        } else if (parsed != null) {
          // A compiled format knows only the capital Z for UTC.
          String piece = text.substring(at, after);
          writing(anyCase ? piece.replace('z', 'Z') : piece, end, after);
        }
      }
    }

    private TemporalAccessor parse(int index, ParsePosition position) {
      DateTimeFormatter formatter = formatters[index];
      if (formatter == null) {
        formatter =
            Formatters.piece(tokens, index, pieceEnds[index], preferredZone, locale, anyCase);
        formatters[index] = formatter;
      }
      try {
        return formatter.parseUnresolved(text, position);
      } catch (IndexOutOfBoundsException | DateTimeException invalid) {
        // JDK 17 reads past the end of an offset such as "GMT+", and +99:00 is no mismatch to it.
        return null;
      }
    }

    private void zoneName(int index, int at, int afterKnown, ZoneId guess) {
      FormatToken token = tokens.get(pieceEnds[index] - 1);
      int afterListed = token.count() < 4 ? ZoneAbbreviations.end(text, at, anyCase) : at;
      if (afterListed > afterKnown) {
        naming(new ZoneMention(text.substring(at, afterListed), token, null), index, afterListed);
      } else if (guess != null) {
        naming(
            new ZoneMention(text.substring(at, afterKnown).strip(), token, guess),
            index,
            afterKnown);
      }
    }

    private void naming(ZoneMention name, int index, int at) {
      zoneNames.add(name);
      omitting(index, pieceEnds[index], at);
      zoneNames.remove(zoneNames.size() - 1);
    }

    private void omitting(int index, int end, int at) {
      omitted.set(index, end);
      from(end, at);
      omitted.clear(index, end);
    }

    private void writing(String piece, int next, int at) {
      int length = usual.length();
      usual.append(piece);
      from(next, at);
      usual.setLength(length);
    }
  }
}
