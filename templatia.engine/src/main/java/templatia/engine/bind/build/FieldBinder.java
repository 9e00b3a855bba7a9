package templatia.engine.bind.build;

import java.util.ArrayList;
import java.util.List;
import templatia.api.TemplateOption;
import templatia.api.TypeConverter;
import templatia.api.internal.PiecewiseConverter;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.bind.field.AbsenceRules;
import templatia.engine.bind.field.BytesConverter;
import templatia.engine.bind.field.FieldBuilder;
import templatia.engine.model.ReflectedType;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.plan.Exclusion;
import templatia.engine.plan.Tolerance;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.Part;
import templatia.engine.syntax.Element.ModifierCall;
import templatia.engine.syntax.Span;
import templatia.engine.text.CodePointSet;
import templatia.engine.text.Wording;
import templatia.engine.value.convert.Converters;
import templatia.engine.value.convert.UntypedConverter;
import templatia.engine.value.field.AbsentText;
import templatia.engine.value.field.DefaultValue;
import templatia.engine.value.field.FieldCodec;
import templatia.engine.value.field.FieldShape;
import templatia.engine.value.scalar.Scalars;

/** Binds the placeholders whose text one converter reads. */
final class FieldBinder {
  private final Binder binder;

  /** How many placeholders so far are free text, by which variants are ordered. */
  int freeTexts;

  FieldBinder(Binder binder) {
    this.binder = binder;
  }

  /** Tells whether a type is converted as a whole, or may be. */
  boolean hasConverter(TypeModel type) {
    try {
      return isUndecided(type)
          || Converters.hasTextMethods(type)
          || binder.recipe.converters().find(type) != null;
    } catch (IllegalArgumentException reportedWhereItIsUsed) {
      return true;
    }
  }

  private boolean isUndecided(TypeModel type) {
    return binder.recipe.undecided() != null && binder.recipe.undecided().test(type);
  }

  /** Binds a part if it has a converter, and tells whether it had. */
  boolean bind(Part part, TypeModel type, PlaceholderSpec spec, BindContext context) {
    if (type == null) {
      if (!spec.separators.isEmpty() || !spec.keySeparators.isEmpty()) {
        return false;
      }
      bindUntyped(part, spec, context);
      return true;
    }
    PlaceholderSpec rest = spec;
    TypeConverter<?> converter = named(part, type, spec.span);
    if (converter == null && isBytes(type) && spec.hasLayer("base64")) {
      rest = FieldBuilder.withoutBase64(spec);
      converter = new BytesConverter();
    }
    return convert(part, type, converter, rest, context, false);
  }

  boolean bindVariant(Part part, TypeModel variant, PlaceholderSpec spec, BindContext outer) {
    BindContext context = outer.copy();
    context.options = new ArrayList<>(outer.options);
    context.options.addAll(outer.variantOptions);
    return convert(part, variant, null, spec, context, true);
  }

  private boolean convert(
      Part part,
      TypeModel type,
      TypeConverter<?> given,
      PlaceholderSpec spec,
      BindContext context,
      boolean isVariant) {
    TypeConverter<?> converter = given;
    boolean undecided = converter == null && isUndecided(type);
    try {
      converter =
          converter != null || undecided ? converter : binder.recipe.converters().find(type);
    } catch (IllegalArgumentException unusable) {
      binder.problems.add(spec.span, unusable.getMessage());
      undecided = true;
    }
    if (undecided) {
      unknown(part, spec, context);
      return true;
    }
    if (converter != null) {
      rejectUnused(spec, type);
      // A variant leaves the text of no value to its sealed type.
      AbsenceRules rules = isVariant ? null : new AbsenceRules(binder, part, spec, context);
      add(part, type, Converters.erase(converter), null, spec, rules, context);
    }
    return converter != null;
  }

  private static boolean isBytes(TypeModel type) {
    return type.kind() == TypeModel.Declaration.ARRAY
        && type.arguments().get(0).className().equals("byte");
  }

  /** Returns the builder's converter for this placeholder, unless it is for the elements. */
  private TypeConverter<?> named(Part part, TypeModel type, Span span) {
    // A converter for a map is one for its values.
    boolean isMapValue = part.link == Part.Relation.ENTRY && part.position == 1;
    String name =
        isMapValue && !binder.recipe.named().containsKey(part.path) ? part.parent.path : part.path;
    TypeConverter<?> converter = binder.recipe.named().get(name);
    if (converter == null) {
      return null;
    }
    boolean fits =
        type == null
            || Types.boxName(converter.type().getName()).equals(Types.boxName(type.className()));
    if (fits || part.container == null) {
      binder.usedConverters.add(name);
    }
    if (!fits && part.container == null) {
      binder.problems.add(
          span,
          ("{" + part.path + "} is of type " + Types.displayName(type) + ", but the builder's")
              + (" converter for it is one of " + converter.type().getSimpleName() + "."));
    }
    return fits ? converter : null;
  }

  /** Reports the modifiers that suit only other kinds of type. */
  void rejectUnused(PlaceholderSpec spec, TypeModel type) {
    String name = Types.displayName(type);
    for (ModifierCall modifier : spec.separators) {
      binder.problems.add(
          modifier.span(), "sep: is for a collection, and " + name + " is none. Remove it.");
    }
    for (ModifierCall modifier : spec.keySeparators) {
      binder.problems.add(modifier.span(), "kv: is for a map, and here is none. Remove it.");
    }
    if (spec.as != null) {
      binder.problems.add(
          spec.as.span(),
          "as: is for the values of a map. This one is declared as " + name + ", so remove it.");
    }
  }

  UntypedConverter untyped(PlaceholderSpec spec, BindContext context) {
    return new UntypedConverter(new ConverterByClass(binder.recipe, spec, context));
  }

  private void bindUntyped(Part part, PlaceholderSpec spec, BindContext context) {
    TypeConverter<?> converter = part == null ? null : named(part, null, spec.span);
    TypeModel type = converter == null ? null : ReflectedType.of(converter.type());
    try {
      if (converter == null && spec.as != null) {
        type = binder.recipe.converters().typeNamed(spec.as.joined());
        converter = binder.recipe.converters().find(type);
      }
    } catch (IllegalArgumentException unknown) {
      if (binder.recipe.undecided() == null) {
        binder.problems.add(spec.as.span(), unknown.getMessage());
      }
      unknown(part, spec, context);
      return;
    }
    String declared = converter == null ? "String" : converter.type().getSimpleName();
    String earlier = part == null ? null : binder.usage.declaredAs.putIfAbsent(part, declared);
    if (earlier != null && !earlier.equals(declared) && binder.checksReading()) {
      binder.problems.add(
          spec.span,
          "{"
              + part.path
              + "} is read as "
              + declared
              + " here, but as "
              + earlier
              + " before. Give both the same as:.");
    }
    UntypedConverter untyped =
        untyped(converter == null ? spec : new PlaceholderSpec(spec.span), context);
    AbsenceRules rules = part == null ? null : new AbsenceRules(binder, part, spec, context);
    TypeConverter<Object> erased = converter == null ? untyped : Converters.erase(converter);
    add(part, type, erased, untyped, spec, rules, context);
  }

  void discard(PlaceholderSpec spec, BindContext context) {
    for (List<ModifierCall> separators : List.of(spec.separators, spec.keySeparators)) {
      for (ModifierCall separator : separators) {
        binder.problems.add(
            separator.span(), "{_} is one text, so it takes no separator. Remove it.");
      }
    }
    bindUntyped(null, spec, context);
  }

  /** Binds a record or sealed type whose whole text a format, a limit or a coding acts on. */
  void asWhole(Part part, PlaceholderSpec spec, BindContext context) {
    rejectUnused(spec, part.content);
    BindContext inner = context.inside(spec);
    TypeConverter<Object> converter =
        InnerTemplate.of(binder, part, new PlaceholderSpec(spec.span), inner);
    if (converter == null) {
      unknown(part, spec, context);
      return;
    }
    PlaceholderSpec outer = spec.copy();
    outer.locale = null;
    add(
        part,
        part.content,
        converter,
        null,
        outer,
        new AbsenceRules(binder, part, spec, context),
        context);
  }

  /** Holds the place of a value about which nothing more can be told. */
  void unknown(Part part, PlaceholderSpec spec, BindContext context) {
    PlaceholderSpec plain = new PlaceholderSpec(spec.span);
    TypeConverter<Object> text = Converters.erase(Scalars.forType("java.lang.String"));
    ValueStep value = add(part, null, text, null, plain, null, context);
    value.undecided = true;
    if (part != null) {
      binder.usage.undecided.add(part);
      if (spec.fallback != null) {
        part.fallback = new DefaultValue(text, spec.fallback.joined(), null);
      }
    }
  }

  private ValueStep add(
      Part part,
      TypeModel type,
      TypeConverter<Object> converter,
      UntypedConverter untyped,
      PlaceholderSpec spec,
      AbsenceRules rules,
      BindContext context) {
    FieldBuilder builder = new FieldBuilder(binder, type, spec, context);
    boolean mayBePiece =
        converter instanceof PiecewiseConverter
            && part != null
            && part.link != Part.Relation.COMPUTED
            && !binder.renderOnly;
    if (mayBePiece) {
      builder.allowPiece();
    }
    builder.wrap(converter);
    DefaultValue fallback = spec.fallback == null ? null : builder.readDefault(untyped);
    boolean isText = converter instanceof UntypedConverter;
    boolean nullIsEmpty = rules != null && rules.missingIsEmpty && isText && !rules.whenEmpty;
    boolean whenEmpty =
        rules == null
            ? part == null && (fallback != null || spec.nullable)
            : rules.whenEmpty
                || (rules.missingIsEmpty && !isText && spec.none == null)
                || (rules.emptyMeansAbsent() && fallback == null && builder.shape().mayBeEmpty());
    String none = spec.none == null ? null : spec.none.joined();
    boolean noneIsDefault = fallback != null && part != null && part.isPrimitive();
    boolean anyCase = context.has(TemplateOption.IGNORE_CASE);
    boolean trimmed =
        binder.tolerance == Tolerance.AS_SAVED
            && none != null
            && none.isBlank()
            && !builder.shape().mayBeEmpty();
    FieldCodec field =
        builder.toField(
            new AbsentText(none, anyCase, whenEmpty, fallback, noneIsDefault, trimmed), untyped);
    if (part != null) {
      setDefault(part, fallback, spec);
    }
    String name = part == null ? "_" : part.path.isEmpty() ? "0" : part.path;
    ValueStep value = binder.graph.add(new ValueStep(part, name, spec.span, field));
    value.writesAbsent = part == null || (rules != null && rules.writesAbsent);
    value.nullIsEmpty = nullIsEmpty && none == null;
    place(value, spec, context);
    if (mayBePiece) {
      binder.pieces.add(value, converter, spec, context, builder.problemAlone());
    }
    return value;
  }

  private void setDefault(Part part, DefaultValue fallback, PlaceholderSpec spec) {
    if (fallback == null) {
      if (spec.fallback != null) {
        binder.usage.undecided.add(part);
      }
    } else if (part.fallback != null && !part.fallback.is(fallback.get())) {
      binder.problems.add(
          spec.fallback.span(), "{" + part.path + "} has another default elsewhere. Keep one.");
    } else {
      part.fallback = fallback;
    }
  }

  private void place(ValueStep value, PlaceholderSpec spec, BindContext context) {
    FieldShape shape = value.shape;
    if (!shape.free() && (spec.greedy || spec.multiline || spec.anything)) {
      String modifier = spec.greedy ? "greedy" : spec.multiline ? "multiline" : "anything";
      if (!shape.body().isEmpty() || shape.quoting() == null) {
        binder.problems.add(
            spec.span,
            (modifier + " is for free text, and " + value.field.typeName() + " is none: its type")
                + " decides where it ends. Remove the modifier.");
      }
    }
    freeTexts += shape.free() ? 1 : 0;
    value.lazy = shape.free() && !spec.greedy && !context.greedy;
    value.guarded = shape.free() && !spec.anything && !context.anything;
    value.loose = context.has(TemplateOption.LOOSE_SPACES);
    value.list = context.list;
    boolean multiline = spec.multiline || context.multiline;
    if (shape.free() && context.lineBound && !multiline) {
      value.exclude(Exclusion.of(Exclusion.ExclusionReason.LINE_BREAK, CodePointSet.LINE_BREAKS));
    }
    if (shape.free() && context.has(TemplateOption.STRICT)) {
      binder.strictRules.add(value, multiline);
    }
  }

  /** Reads the default of a record or collection; null if that cannot be done. */
  DefaultValue wholeDefault(Part part, PlaceholderSpec spec, BindContext context) {
    TypeConverter<Object> converter =
        InnerTemplate.of(binder, part, spec.forContent(), context.inside(spec));
    DefaultValue fallback = null;
    try {
      if (converter != null && binder.recipe.undecided() == null) {
        fallback = new DefaultValue(converter, spec.fallback.joined(), null);
      }
    } catch (RuntimeException invalid) {
      binder.problems.add(
          spec.fallback.span(), FieldBuilder.invalidDefault(spec.fallback, invalid));
    }
    setDefault(part, fallback, spec);
    return fallback;
  }

  /** Reads the text of a condition as a value of its part; null if that cannot be done. */
  Object constant(Part part, String text, Span span) {
    TypeModel type = part.content;
    try {
      if (isUndecided(type)) {
        return null;
      }
      TypeConverter<?> converter = named(part, type, span);
      converter = converter != null ? converter : binder.recipe.converters().find(type);
      if (converter != null) {
        return converter.parse(text);
      }
      binder.problems.add(
          span,
          "{"
              + part.path
              + "} has no converter, so it cannot be compared with text. Compare one of its components, or test its presence.");
    } catch (RuntimeException invalid) {
      binder.problems.add(
          span,
          (Wording.quote(text) + " is not a valid " + Types.displayName(type) + ": ")
              + Wording.sentenceEnd(invalid));
    }
    return null;
  }
}
