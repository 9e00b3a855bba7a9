package templatia.engine.bind.build;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import templatia.api.TemplateOption;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.Part;

/** Turns a sealed type into a choice between its variants. */
final class VariantBinder {
  /** The JVM does not keep the declared order, so the variants' own traits decide. */
  private record Variant(TypeModel type, Step way, int literalLength, int freeTexts)
      implements Comparable<Variant> {
    @Override
    public int compareTo(Variant other) {
      int order = Integer.compare(other.priority(), priority());
      order = order != 0 ? order : Integer.compare(other.literalLength, literalLength);
      order = order != 0 ? order : Integer.compare(freeTexts, other.freeTexts);
      order = order != 0 ? order : type.simpleName().compareTo(other.type.simpleName());
      return order != 0 ? order : type.className().compareTo(other.type.className());
    }

    private int priority() {
      return Types.annotationOf(type).priority();
    }
  }

  private final Binder binder;

  VariantBinder(Binder binder) {
    this.binder = binder;
  }

  void bind(Part part, TypeModel type, PlaceholderSpec spec, BindContext context) {
    Map<String, TypeModel> types = new TreeMap<>();
    collect(type, types);
    List<TemplateOption> shared = new ArrayList<>(Types.annotationOf(type).options());
    if (binder.recipe.isOwnType(type)) {
      shared.addAll(binder.recipe.options());
    }
    int literalLength = binder.elements.literalLength;
    int freeTexts = binder.fields.freeTexts;
    boolean anyFree = false;
    Fork fork = binder.graph.add(new Fork(Fork.ForkKind.VARIANT, part, spec.span));
    List<Variant> variants = new ArrayList<>();
    List<Step> ends = new ArrayList<>();
    for (TypeModel variant : types.values()) {
      binder.elements.literalLength = 0;
      binder.fields.freeTexts = 0;
      Step way = binder.graph.way(fork);
      BindContext inner = context.copy();
      inner.variantOptions = shared;
      variant(part, variant, new PlaceholderSpec(spec.span), inner);
      ends.add(binder.graph.detach());
      variants.add(
          new Variant(variant, way, binder.elements.literalLength, binder.fields.freeTexts));
      anyFree |= binder.fields.freeTexts > 0;
    }
    binder.graph.join(fork, ends);
    binder.elements.literalLength = literalLength;
    binder.fields.freeTexts = freeTexts + (anyFree ? 1 : 0);
    Collections.sort(variants);
    fork.ways.clear();
    for (Variant variant : variants) {
      fork.ways.add(variant.way());
      fork.variants.add(variant.type().runtimeClass());
    }
  }

  private void collect(TypeModel sealed, Map<String, TypeModel> types) {
    for (TypeModel variant : sealed.variants()) {
      binder.patterns.rejectMisplaced(variant);
      if (variant.kind() == TypeModel.Declaration.SEALED && !binder.fields.hasConverter(variant)) {
        collect(variant, types);
      } else {
        types.put(variant.className(), variant);
      }
    }
  }

  private void variant(Part part, TypeModel variant, PlaceholderSpec spec, BindContext context) {
    binder.graph.countPart();
    if (binder.fields.bindVariant(part, variant, spec, context)) {
      return;
    }
    if (Types.isComposite(variant)) {
      binder.types.structure(part, variant, spec, context);
    } else {
      binder.problems.add(
          spec.span,
          ("The variant " + Types.displayName(variant) + " is open to any subclass. Seal it, or")
              + " give it a converter.");
      binder.fields.unknown(part, spec, context);
    }
  }
}
