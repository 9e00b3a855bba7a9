package templatia.converters.time.pieces;

import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import templatia.api.FormatSpec;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.api.internal.FormatOptions;
import templatia.api.internal.PiecewiseConverter.FormatPiece;
import templatia.converters.time.check.FormatCheck;
import templatia.converters.time.check.OptionalSections;
import templatia.converters.time.compiled.CompiledConverter;
import templatia.converters.time.compiled.CompiledFormat;
import templatia.converters.time.compiled.FormatCompiler;
import templatia.converters.time.convert.ConverterChooser;
import templatia.converters.time.formatter.OneWayConverter;
import templatia.converters.time.formatter.UnresolvedFields;
import templatia.converters.time.text.FormatToken;
import templatia.converters.time.value.TargetType;

/** The format letters of one placeholder, which need not show a whole value. */
public final class DatePiece implements FormatPiece {
  final List<FormatToken> tokens;
  final Locale locale;

  /** Has the zone and the year that this placeholder gives. */
  final TargetType<?> target;

  final UnresolvedFields fields;

  /** Accepts the usual text quickly, since any fields make a time of day. Null for rare letters. */
  private final TypeConverter<LocalTime> compiled;

  public DatePiece(Class<?> type, FormatSpec spec) {
    this.target = ConverterChooser.targetOfLetters(type, spec);
    this.tokens = FormatToken.split(spec.format());
    FormatCheck.checkPiece(tokens, target);
    this.locale = ConverterChooser.localeOf(spec);
    boolean anyCase = spec instanceof FormatOptions options && options.ignoresCase();
    this.fields = new UnresolvedFields(tokens, locale, anyCase);
    CompiledFormat steps = FormatCompiler.compile(tokens, locale);
    TargetType<LocalTime> anyFields = new TargetType<>(LocalTime.class, null, TargetType.NO_YEAR);
    this.compiled = steps == null ? null : new CompiledConverter<>(anyFields, steps, null);
  }

  @Override
  public Shape shape() {
    return fields.extent().shape();
  }

  @Override
  public Shape usualShape() {
    return fields.usualExtent().shape();
  }

  @Override
  public boolean accepts(String text, int start, int end) {
    return (compiled != null && compiled.parseOrNull(text, start, end) != null)
        || (fields.extent().covers(text, start, end)
            && fields.read(text.substring(start, end)) != null);
  }

  @Override
  public String example() {
    return exampleOf(target);
  }

  private <T> String exampleOf(TargetType<T> type) {
    return writer(type).render(type.example());
  }

  <T> TypeConverter<T> writer(TargetType<T> type) {
    return new OneWayConverter<>(
        type, OptionalSections.written(tokens, type.kind), locale, List.of());
  }

  boolean dependsOnLocale() {
    for (FormatToken token : tokens) {
      if (token.isName() || token.isAnyOf("YwWeczvO")) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the other pieces say all that this one does. */
  boolean isRepeatedIn(List<DatePiece> others) {
    for (FormatToken token : tokens) {
      if (!token.isAnyOf("'[]p") && !isShown(token, others)) {
        return false;
      }
    }
    return true;
  }

  private boolean isShown(FormatToken token, List<DatePiece> others) {
    for (DatePiece other : others) {
      for (FormatToken shown : other.equals(this) ? List.<FormatToken>of() : other.tokens) {
        // Of years and fractions, more letters show more. Five letters name no month for sure.
        boolean isAsExact =
            token.isAnyOf("MLdHms") ? shown.count() < 5 : shown.count() >= token.count();
        if (shown.letter() == token.letter() && !shown.optional() && isAsExact) {
          return true;
        }
      }
    }
    return false;
  }
}
