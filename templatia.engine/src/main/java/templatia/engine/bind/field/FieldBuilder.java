package templatia.engine.bind.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.TypeConverter;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.Binding;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.bind.context.ValueSpellings;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.syntax.Element.ModifierCall;
import templatia.engine.syntax.Problems;
import templatia.engine.text.CodePointSet;
import templatia.engine.text.Limits;
import templatia.engine.text.Wording;
import templatia.engine.value.coding.Coding;
import templatia.engine.value.coding.Codings;
import templatia.engine.value.convert.FormatRequest;
import templatia.engine.value.convert.UntypedConverter;
import templatia.engine.value.field.AbsentText;
import templatia.engine.value.field.ContentCodec;
import templatia.engine.value.field.DefaultValue;
import templatia.engine.value.field.FieldCodec;
import templatia.engine.value.field.FieldShape;
import templatia.engine.value.field.Padding;
import templatia.engine.value.field.PieceConverter;
import templatia.engine.value.field.RangeLimit;
import templatia.engine.value.field.TextLimit;
import templatia.engine.value.field.Transform;
import templatia.engine.value.field.UserCoding;
import templatia.engine.value.field.WholeTextConverter;
import templatia.engine.value.scalar.BooleanWords;
import templatia.engine.value.scalar.format.StandardFormat;
import templatia.engine.value.scalar.number.ForeignNumberConverter;

/** Builds a field from the converter outwards, and keeps track of the shape that its text has. */
public final class FieldBuilder {
  /** How much blank or padding a typed value may have beyond its width. */
  private static final int SLACK = 256;

  private final Binding binding;
  private final TemplateRecipe recipe;
  private final Problems problems;
  private final TypeModel type;
  private final String typeName;
  private final PlaceholderSpec spec;
  private final BindContext context;

  private final List<Coding> transforms = new ArrayList<>(0);
  private final List<TextLimit> bounds = new ArrayList<>(0);
  private final List<Coding> codings = new ArrayList<>(0);
  private TypeConverter<Object> plain;
  private TypeConverter<Object> converter;
  private List<String> wordsInAnyCase;
  private RangeLimit range;
  private Padding padding;
  private int width;
  private boolean lossy;
  private FieldShape shape;
  private boolean mayBePiece;
  private String problemAlone;

  /**
   * Starts a field.
   *
   * @param type null for text
   */
  public FieldBuilder(Binding binding, TypeModel type, PlaceholderSpec spec, BindContext context) {
    this.binding = binding;
    this.recipe = binding.recipe;
    this.problems = binding.problems;
    this.type = type;
    this.typeName = type == null ? "String" : Types.displayName(type);
    this.spec = spec;
    this.context = context;
  }

  /** Lets the format show only a piece. The caller must then hand it to a {@link PieceJoiner}. */
  public void allowPiece() {
    mayBePiece = true;
  }

  /** Returns why the format shows no whole value, if it was taken for a piece; else null. */
  public String problemAlone() {
    return problemAlone;
  }

  /** Applies the format and every modifier that acts on a value that is present. */
  public void wrap(TypeConverter<Object> given) {
    plain = given;
    converter = given;
    shape = FieldShape.ANY;
    try {
      format();
      shape = FieldShape.of(converter.shape());
    } catch (RuntimeException rejected) {
      String what =
          spec.format.isEmpty() ? "this placeholder" : "the format " + Wording.quote(spec.format);
      String remedy = ForeignFormats.remedy(spec.format, plain instanceof UntypedConverter);
      String problem =
          typeName
              + " cannot take "
              + what
              + ": "
              + Wording.sentenceEnd(rejected)
              + (remedy == null ? "" : " " + remedy);
      if (mayBePiece && formatAsPiece()) {
        problemAlone = problem;
      } else {
        problems.add(spec.span, problem);
      }
    }
    boolean isWords =
        type != null
            && (type.kind() == TypeModel.Declaration.ENUM || Types.is(type, Boolean.class));
    if (isWords && context.has(TemplateOption.IGNORE_CASE)) {
      ignoreCase();
    }
    int next = 0;
    while (next < spec.layers.size() && !Codings.names().contains(spec.layers.get(next).name())) {
      apply(spec.layers.get(next++), transforms);
    }
    for (ModifierCall limit : spec.limits) {
      apply(limit, null);
    }
    // The first test spares most programs the loading of that class.
    if (!transforms.isEmpty() && transforms.contains(Transform.TRIM)) {
      shape = shape.widened(CodePointSet.WHITESPACE, shape.asRun().min(), withSlack());
    }
    while (next < spec.layers.size()) {
      apply(spec.layers.get(next++), codings);
    }
    escape();
  }

  private boolean formatAsPiece() {
    FormatRequest.Options options = FormatOffer.optionsAt(recipe, context);
    FormatOffer offer;
    try {
      offer =
          new FormatOffer(
              PieceConverter.of(plain), spec.format, context.localeOf(spec), spec.others, options);
    } catch (RuntimeException noPieceEither) {
      return false;
    }
    converter = offer.converter;
    shape = FieldShape.of(converter.shape());
    reportUnknown(offer.unasked, offer.known);
    return true;
  }

  private long withSlack() {
    return shape.free() ? FieldShape.UNBOUNDED : (long) shape.asRun().max() + width + SLACK;
  }

  private void format() {
    Locale locale = context.localeOf(spec);
    StandardFormat standard = spec.format.isEmpty() ? null : StandardFormat.parse(spec.format);
    lossy = !spec.format.isEmpty() || !spec.others.isEmpty() || plain instanceof WholeTextConverter;
    if (plain instanceof UntypedConverter) {
      if (!recipe.isRenderOnly()
          && ForeignFormats.misleads(spec.format, context.has(TemplateOption.STRICT))) {
        throw new IllegalArgumentException(
            "text is read as it stands, so this would check nothing");
      }
      pad(standard);
      if ((standard == null ? spec.format : standard.withoutPadding()).isEmpty()) {
        reportUnknown(spec.others, List.of());
      }
      return;
    }
    FormatRequest.Options options = FormatOffer.optionsAt(recipe, context);
    List<ModifierCall> offered = FormatOffer.modifiersFor(plain, spec, locale, options, recipe);
    lossy |= !offered.isEmpty();
    FormatOffer formatting;
    try {
      formatting = new FormatOffer(plain, spec.format, locale, offered, options);
      width = standard != null && standard.zeroPadded() && isNumber() ? standard.width() : 0;
    } catch (RuntimeException rejected) {
      if (standard == null || standard.withoutPadding().equals(spec.format)) {
        throw rejected;
      }
      formatting = new FormatOffer(plain, standard.withoutPadding(), locale, offered, options);
      pad(standard);
    }
    converter = withSpellings(formatting.converter, locale);
    converter = context.isKeyed() ? BooleanWords.around(converter) : converter;
    for (String slip : formatting.slips) {
      problems.warn(
          spec.span, "The format " + Wording.quote(spec.format) + " misleads: " + slip + ".");
    }
    reportUnknown(formatting.unasked, formatting.known);
    if (spec.locale != null && !formatting.usesLocale) {
      problems.add(spec.span, "locale: has no effect on this " + typeName + ". Remove it.");
    }
  }

  @SuppressWarnings("ReferenceEquality") // A converter with no other spellings comes back itself.
  private TypeConverter<Object> withSpellings(TypeConverter<Object> usual, Locale locale) {
    if (binding.spellings == ValueSpellings.USUAL) {
      return usual;
    }
    boolean isSpaced = binding.spellings == ValueSpellings.SPACED;
    TypeConverter<Object> wider = ForeignNumberConverter.around(usual, locale, isSpaced);
    binding.readsMore |=
        wider != usual && (!isSpaced || wider.shape().characters().orElseThrow().contains(" "));
    return wider;
  }

  private boolean isNumber() {
    return plain.type() != null
        && (Number.class.isAssignableFrom(plain.type()) || plain.type().isPrimitive());
  }

  private void pad(StandardFormat standard) {
    if (standard == null || standard.width() == 0) {
      return;
    }
    if (standard.width() > Limits.WIDTH) {
      throw new IllegalArgumentException("a width is at most " + Limits.WIDTH);
    }
    width = standard.width();
    if (!standard.zeroPadded()) {
      char usual = plain instanceof UntypedConverter ? Padding.BY_VALUE : isNumber() ? '>' : '<';
      padding =
          new Padding(standard.fill(), standard.align() == 0 ? usual : standard.align(), width);
    }
  }

  private void reportUnknown(List<ModifierCall> unknown, List<String> converterKnows) {
    for (ModifierCall modifier : unknown) {
      List<String> known = new ArrayList<>(PlaceholderSpec.MODIFIERS);
      known.addAll(Codings.names());
      known.addAll(recipe.modifiers().keySet());
      known.addAll(0, converterKnows);
      String hint = Wording.didYouMean(modifier.name(), known);
      problems.add(
          modifier.span(),
          ("There is no modifier " + Wording.quote(modifier.name()) + " for " + typeName + ".")
              + (plain instanceof UntypedConverter && namesType(modifier.name())
                  ? " For that type, write as:" + modifier.name() + "."
                  : hint.isEmpty() ? " There are " + Wording.list(known, "and") + "." : hint));
    }
  }

  private boolean namesType(String name) {
    try {
      return recipe.converters().typeNamed(name) != null;
    } catch (IllegalArgumentException noType) {
      return false;
    }
  }

  private void ignoreCase() {
    wordsInAnyCase = shape.hasRun() ? List.of() : shape.words();
    shape = shape.inAnyCase();
  }

  private void apply(ModifierCall modifier, List<Coding> chain) {
    try {
      if (chain == null) {
        limit(modifier);
      } else {
        layer(modifier, chain);
      }
    } catch (RuntimeException rejected) {
      String name = Wording.visible(modifier.name(), 60);
      problems.add(
          modifier.span(),
          "The modifier " + name + " cannot be used so: " + Wording.sentenceEnd(rejected));
    }
  }

  private void layer(ModifierCall modifier, List<Coding> chain) {
    String name = modifier.name();
    Coding coding =
        isEscape(modifier) && modifier.arguments().isEmpty()
            ? escape(recipe.escape())
            : Codings.create(name, modifier.arguments());
    if (coding != null) {
      code(name, coding);
    } else if (recipe.modifiers().containsKey(name)) {
      Locale locale = context.localeOf(spec);
      FormatRequest request =
          new FormatRequest(
              modifier.joined(),
              locale,
              Map.of(),
              modifier.arguments(),
              FormatOffer.optionsAt(recipe, context));
      TypeConverter<String> own = recipe.modifiers().get(name);
      own = modifier.arguments().isEmpty() && locale == null ? own : own.withFormat(request);
      shape = FieldShape.of(Objects.requireNonNull(own, "withFormat returned null").shape());
      chain.add(new UserCoding(name, own));
      lossy = true;
    } else if (!codings.isEmpty()) {
      throw new IllegalArgumentException("it would spoil the coding before it; put it first");
    } else {
      Transform transform = Transform.valueOf(name.toUpperCase(Locale.ROOT));
      chain.add(transform);
      lossy = true;
      if (transform != Transform.TRIM && !shape.free()) {
        ignoreCase();
      }
    }
  }

  private void code(String name, Coding coding) {
    FieldShape inner =
        codings.isEmpty() ? shape : CodedShapes.asWritten(codings.get(codings.size() - 1), shape);
    FieldShape coded = CodedShapes.of(name, coding, inner);
    if (coded != null) {
      if (!codings.isEmpty()) {
        codings.add(codings.remove(codings.size() - 1).asInner());
      }
      codings.add(coding);
      shape = coded;
    }
  }

  /**
   * Tells whether a modifier is the coding that the builder's {@code escape} would add after it.
   */
  private boolean isEscape(ModifierCall modifier) {
    return isEscaped()
        && modifier.span().start() == spec.layers.get(spec.layers.size() - 1).span().start()
        && modifier.name().equals(escapeName());
  }

  private boolean isEscaped() {
    return recipe.escape() != null && !spec.raw && !context.raw;
  }

  private String escapeName() {
    return recipe.escape().split(":", -1)[0];
  }

  private void escape() {
    try {
      if (isEscaped()
          && (spec.layers.isEmpty() || !isEscape(spec.layers.get(spec.layers.size() - 1)))) {
        code(escapeName(), escape(recipe.escape()));
      }
    } catch (IllegalArgumentException reportedOnceByTheBinder) {
      // Nothing is rendered by an invalid template.
    }
  }

  /** Returns the coding that the builder's {@code escape} names. */
  public static Coding escape(String setting) {
    List<String> words = List.of(setting.split(":", -1));
    Coding coding = Codings.create(words.get(0), words.subList(1, words.size()));
    if (coding == null) {
      throw new IllegalArgumentException(
          Wording.quote(setting) + " is none of " + Wording.list(Codings.names(), "and"));
    }
    return coding;
  }

  private void limit(ModifierCall modifier) {
    if (modifier.name().equals("range")) {
      range = cannotConvert() ? null : LimitParser.range(modifier, this);
      return;
    }
    TextLimit limit = LimitParser.bounds(modifier);
    bounds.add(limit);
    shape = shape.within(limit.allowed(), limit.min(), limit.max());
  }

  /** Tells whether the values are records, which javac cannot make. */
  private boolean cannotConvert() {
    return recipe.undecided() != null && plain instanceof WholeTextConverter;
  }

  /** Returns the converter with the format if it reads the text, else the one without. */
  TypeConverter<Object> readerOf(String text) {
    if (problemAlone != null) {
      return plain;
    }
    boolean plainOnly =
        converter.parseOrNull(text, 0, text.length()) == null
            && plain.parseOrNull(text, 0, text.length()) != null;
    return plainOnly ? plain : converter;
  }

  /** Returns the default, or null after reporting why it is none. */
  public DefaultValue readDefault(UntypedConverter untyped) {
    String text = spec.fallback.joined();
    try {
      if (cannotConvert()) {
        return null;
      }
      DefaultValue fallback = new DefaultValue(readerOf(text), text, untyped);
      if (range != null && !range.contains(fallback.get())) {
        throw new IllegalArgumentException("it is outside " + range.source());
      }
      for (TextLimit limit : bounds) {
        if (fallback.get() instanceof String
            && transforms.isEmpty()
            && !text.isEmpty()
            && !limit.accepts(text, 0, text.length())) {
          throw new IllegalArgumentException(limit.fault(text));
        }
      }
      return fallback;
    } catch (RuntimeException invalid) {
      problems.add(spec.fallback.span(), invalidDefault(spec.fallback, invalid));
      return null;
    }
  }

  public static String invalidDefault(ModifierCall fallback, RuntimeException invalid) {
    String reason =
        invalid instanceof TemplateParseException error
            ? error.problem()
            : Wording.sentenceEnd(invalid);
    return "The default " + Wording.quote(fallback.joined()) + " is not valid here: " + reason;
  }

  /** Returns the shape of a value that is present. */
  public FieldShape shape() {
    return shape;
  }

  public FieldCodec toField(AbsentText absence, UntypedConverter untyped) {
    FieldShape outer = absence.whenEmpty() ? shape.or("") : shape;
    outer = absence.none() == null ? outer : outer.or(absence.none());
    outer = absence.none() != null && absence.anyCase() ? outer.withWordsInAnyCase() : outer;
    if (padding != null) {
      // Under LOOSE_SPACES a neighbouring literal takes the blanks.
      boolean loose = context.has(TemplateOption.LOOSE_SPACES) && padding.fill() == ' ';
      int least = Math.max(outer.asRun().min(), loose ? 0 : width);
      long most = Math.max(withSlack(), (long) outer.asRun().max() + width);
      outer = outer.widened(CodePointSet.of(padding.fill()), least, most);
    }
    ContentCodec content =
        new ContentCodec(converter, wordsInAnyCase, transforms, bounds, range, codings);
    return new FieldCodec(typeName, outer, padding, width, absence, content, lossy, untyped, plain);
  }

  public static List<ModifierCall> codingsOf(List<ModifierCall> layers) {
    List<ModifierCall> codings = new ArrayList<>();
    for (ModifierCall layer : layers) {
      if (Codings.names().contains(layer.name())) {
        codings.add(layer);
      }
    }
    return codings;
  }

  public static PlaceholderSpec withoutBase64(PlaceholderSpec spec) {
    PlaceholderSpec rest = spec.copy();
    rest.layers = new ArrayList<>(spec.layers);
    int index = 0;
    while (!rest.layers.get(index).name().equals("base64")) {
      index++;
    }
    rest.layers.remove(index);
    return rest;
  }
}
