package templatia.engine.bind.field;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import templatia.api.TypeConverter;
import templatia.api.internal.PiecewiseConverter;
import templatia.api.internal.PiecewiseConverter.FormatPiece;
import templatia.api.internal.PiecewiseConverter.JoinedFormat;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.Binding;
import templatia.engine.bind.context.PatternRegion;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.Part;
import templatia.engine.text.Wording;
import templatia.engine.value.convert.FormatRequest;
import templatia.engine.value.field.PieceConverter;
import templatia.engine.value.field.PiecedValue;
import templatia.engine.value.field.RangeLimit;

/**
 * Joins the placeholders that show one value in pieces, once all are known. Only a format that is
 * invalid alone makes them pieces: other placeholders of one name each show the whole.
 */
public final class PieceJoiner {
  /**
   * A placeholder of a type that can be shown in pieces.
   *
   * @param problemAlone why its format shows no whole value; null if it does
   */
  private record Showing(
      ValueStep step,
      TypeConverter<Object> plain,
      PlaceholderSpec spec,
      Locale locale,
      FormatRequest.Options options,
      PatternRegion region,
      String problemAlone) {}

  private final Binding binding;
  private final Map<Part, List<Showing>> byPart = new LinkedHashMap<>();

  public PieceJoiner(Binding binding) {
    this.binding = binding;
  }

  /** Notes a placeholder whose converter is a {@link PiecewiseConverter}. */
  public void add(
      ValueStep step,
      TypeConverter<Object> plain,
      PlaceholderSpec spec,
      BindContext context,
      String problemAlone) {
    byPart.putIfAbsent(step.part, new ArrayList<>(1));
    FormatRequest.Options options = FormatOffer.optionsAt(binding.recipe, context);
    Locale locale = context.localeOf(spec);
    byPart
        .get(step.part)
        .add(new Showing(step, plain, spec, locale, options, context.region, problemAlone));
  }

  public void joinAll() {
    for (List<Showing> all : byPart.values()) {
      Showing partial = null;
      boolean isOneType = true;
      for (Showing showing : all) {
        partial = partial == null && showing.problemAlone != null ? showing : partial;
        isOneType &= showing.plain.type() == all.get(0).plain.type();
      }
      if (partial != null && all.size() > 1 && isOneType) {
        join(all, partial);
      } else if (partial != null) {
        binding.problems.add(partial.spec.span, partial.problemAlone);
      }
    }
  }

  private void join(List<Showing> all, Showing partial) {
    List<Showing> shown = new ArrayList<>();
    List<FormatPiece> pieces = new ArrayList<>();
    for (Showing showing : all) {
      FormatPiece piece = pieceOf(showing);
      if (piece != null) {
        shown.add(showing);
        pieces.add(piece);
      }
    }
    List<FormatPiece> certain = new ArrayList<>();
    boolean hasWhole = false;
    boolean areTogether = true;
    int next = 0;
    for (Showing showing : all) {
      boolean isPiece = next < shown.size() && shown.get(next).step == showing.step;
      boolean isCertain = isPresentWith(showing, shown);
      hasWhole |= isCertain && !isPiece;
      if (isCertain && isPiece) {
        certain.add(pieces.get(next));
      }
      next += isPiece ? 1 : 0;
      areTogether &= showing.region.equals(partial.region);
    }
    FormatRequest request = new FormatRequest("", null, Map.of(), List.of(), partial.options);
    try {
      PiecewiseConverter converter = (PiecewiseConverter) partial.plain;
      JoinedFormat format = converter.join(pieces, hasWhole ? null : certain, request);
      install(shown, pieces, format, areTogether ? all.size() : 0);
    } catch (IllegalArgumentException unfit) {
      boolean someMayLack = !hasWhole && certain.size() < pieces.size();
      binding.problems.add(
          partial.spec.span,
          ("The parts " + formats(shown) + " of {" + partial.step.name + "} give no ")
              + (partial.step.field.typeName() + ": " + Wording.sentenceEnd(unfit))
              + (someMayLack ? " A part counts only if it is there whenever the others are." : ""));
    }
    for (String slip : request.slips()) {
      binding.problems.warn(
          partial.spec.span, "The formats " + formats(shown) + " mislead: " + slip + ".");
    }
  }

  /** Even a format that shows a whole value is a piece here, as HH is beside mm. */
  private static FormatPiece pieceOf(Showing showing) {
    PlaceholderSpec spec = showing.spec;
    TypeConverter<Object> source = PieceConverter.of(showing.plain);
    try {
      FormatOffer offer =
          new FormatOffer(source, spec.format, showing.locale, spec.others, showing.options);
      return ((PieceConverter) offer.converter).piece();
    } catch (IllegalArgumentException hasNoPieces) {
      return null;
    }
  }

  private static boolean isPresentWith(Showing showing, List<Showing> others) {
    for (Showing other : others) {
      if (!other.region.isWithin(showing.region)) {
        return false;
      }
    }
    return true;
  }

  private static void install(
      List<Showing> shown, List<FormatPiece> pieces, JoinedFormat format, int fixedCount) {
    List<RangeLimit> ranges = new ArrayList<>(0);
    for (Showing showing : shown) {
      if (showing.step.field.content().range() != null) {
        ranges.add(showing.step.field.content().range());
      }
    }
    PiecedValue whole = new PiecedValue(format, pieces.size(), ranges, fixedCount);
    for (int i = 0; i < shown.size(); i++) {
      ValueStep step = shown.get(i).step;
      step.field =
          step.field.asPiece(new PieceConverter(shown.get(i).plain, pieces.get(i), whole, i));
      step.part.pieced = whole;
    }
  }

  private static String formats(List<Showing> shown) {
    List<String> formats = new ArrayList<>();
    for (Showing showing : shown) {
      formats.add(Wording.quote(showing.spec.format));
    }
    return Wording.list(formats, "and");
  }
}
