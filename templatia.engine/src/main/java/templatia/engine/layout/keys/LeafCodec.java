package templatia.engine.layout.keys;

import java.util.Objects;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.TemplateParseException.ParseToType;
import templatia.api.TemplateParseException.Place;
import templatia.api.TemplateRenderException;
import templatia.api.TypeConverter;
import templatia.engine.bind.context.ValueSpellings;
import templatia.engine.model.CollectionFactory;
import templatia.engine.model.Sameness;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.run.match.diagnose.Diagnosis;
import templatia.engine.run.match.search.PlanMatcher;
import templatia.engine.run.render.Renderer;
import templatia.engine.text.KeySpelling;
import templatia.engine.text.Secrecy;
import templatia.engine.text.Wording;
import templatia.engine.value.convert.UntypedConverter;
import templatia.engine.value.field.AbsentText;
import templatia.engine.value.field.DefaultValue;
import templatia.engine.value.field.FieldCodec;
import templatia.engine.value.field.Hazards;

/** The text under one key, in both directions. It works on an {@code Optional}'s content. */
public final class LeafCodec {
  /** A plan, and its field if that is all there is to it. */
  private record LeafPlan(Plan plan, FieldCodec field) {
    static LeafPlan of(Plan plan) {
      boolean isOneValue = plan.steps().size() == 4 && plan.steps().get(1) instanceof ValueStep;
      return new LeafPlan(plan, isOneValue ? ((ValueStep) plan.steps().get(1)).field : null);
    }

    Class<?> valueType() {
      return field == null ? Object.class : field.content().converter().type();
    }

    Object read(String text, int from, int to) {
      return field != null
          ? field.read(text, from, to)
          : PlanMatcher.parseOrNull(plan, text.substring(from, to));
    }
  }

  public final String path;
  public final String typeName;

  /** Whether blanks around it are part of it. */
  public final boolean isText;

  public final boolean isBoolean;

  /** Whether empty text that is there differs from none. */
  public final boolean keepsEmpty;

  /** Whether text that a spreadsheet would run is marked. */
  public final boolean guardsFormulas;

  /** Null unless it is a collection or a map, written as one value. */
  public final CollectionFactory container;

  /** For a collection in an INI file: the codec of one element, or null for a map's entry. */
  public final LeafCodec element;

  public final String separator;

  private final LeafSpec spec;
  private final Plan writing;
  private final LeafPlan usual;
  private final Renderer renderer;
  private final DefaultValue fallback;

  /** For values as others spell them; bound at the first text that needs it. */
  private volatile LeafPlan foreign;

  LeafCodec(LeafSpec spec, Plan writing, LeafCodec element, String path) {
    this.spec = spec;
    this.path = path;
    this.writing = writing;
    this.element = element;
    LeafPlan plain = LeafPlan.of(writing);
    this.usual = plain.field != null ? plain : LeafPlan.of(spec.bindReading(ValueSpellings.USUAL));
    this.renderer = new Renderer(writing, usual.plan);
    this.fallback = ((Step.Open) writing.entry()).scope.root.fallback;
    this.typeName = plain.field != null ? plain.field.typeName() : writing.typeName();
    String box = Types.boxName(plain.valueType().getName());
    boolean isUntypedText =
        plain.field != null && plain.field.content().converter() instanceof UntypedConverter;
    this.isText =
        isUntypedText || box.equals("java.lang.String") || box.equals("java.lang.Character");
    this.isBoolean = box.equals("java.lang.Boolean");
    this.keepsEmpty = spec.keepsEmpty();
    this.guardsFormulas = spec.guardsFormulas();
    this.container = plain.field != null ? null : CollectionFactory.of(spec.type());
    this.separator =
        spec.content().separators.isEmpty() ? "," : spec.content().separators.get(0).joined();
  }

  /** Returns the same codec for the value at another path. */
  LeafCodec at(String other) {
    return new LeafCodec(
        spec, writing, element, Secrecy.isOn() ? path : Wording.visible(other, 80));
  }

  /** Returns the plan that reads a value of several parts; null for a single one. */
  public Plan structure() {
    return usual.field == null ? usual.plan : null;
  }

  /** Likewise for a text, which may have spellings that are only read. */
  public Plan structureOf(String text) {
    return usual.read(text, 0, text.length()) != null ? usual.plan : foreign().plan;
  }

  /** Returns what {@link #read} gave as its component holds it. */
  public Object wrap(Object content) {
    return spec.wrapper().wrap(AbsentText.ABSENT.equals(content) ? null : content);
  }

  /**
   * Returns the converter whose word is enough for a text that is not empty, has no blanks around
   * it and is valid; null if more applies.
   */
  public TypeConverter<Object> soleConverter() {
    FieldCodec field = usual.field;
    boolean isBare =
        field != null
            && spec.none() == null
            && field.absence().none() == null
            && field.padding() == null
            && field.untyped() == null
            && field.content().isBare();
    return isBare ? field.content().converter() : null;
  }

  public boolean isLossy() {
    return usual.field == null || usual.field.lossy();
  }

  /**
   * Tells whether a text that was written for a content has lost nothing of it, as far as its field
   * can tell.
   */
  public boolean readsBackExactly(String text, Object content) {
    return usual.field == null
        || content == null
        || !usual.field.lossy()
        || Objects.deepEquals(content, read(text, 0, text.length()));
  }

  /** Returns the content where the key is missing, {@code ABSENT}, or null if it is required. */
  public Object whenMissing() {
    if (fallback != null) {
      return fallback.get();
    }
    if (spec.isOptional()) {
      return AbsentText.ABSENT;
    }
    CollectionFactory empty = CollectionFactory.of(spec.type());
    return empty != null ? empty.empty() : spec.leftOut();
  }

  /** Returns the content of a range, {@code ABSENT}, or null if it is not valid. */
  public Object read(String text, int from, int to) {
    int start = isText ? from : KeySpelling.skipSpaces(text, from, to);
    int end = isText ? to : KeySpelling.trimSpaces(text, start, to);
    if (start == end && (fallback != null || (spec.isOptional() && !keepsEmpty))) {
      return whenMissing();
    }
    String none = spec.none();
    if (none != null
        && none.strip().length() == end - start
        && text.startsWith(none.strip(), start)) {
      boolean needsValue =
          !spec.isOptional()
              && (container != null
                  || (spec.type() != null
                      && spec.type().kind() == TypeModel.Declaration.PRIMITIVE));
      return needsValue
          ? (container != null ? container.empty() : fallback.get())
          : AbsentText.ABSENT;
    }
    Object value = usual.read(text, start, end);
    if (value == null && end - start < to - from) {
      value = usual.read(text, from, to);
    }
    return value != null || isText ? value : foreign().read(text, start, end);
  }

  private LeafPlan foreign() {
    if (foreign == null) {
      foreign = LeafPlan.of(spec.bindReading(ValueSpellings.SPACED));
    }
    return foreign;
  }

  /** Returns the error for a text that {@link #read} rejects. */
  public TemplateParseException error(String found, String key, Place place) {
    String text = isText ? found : found.strip();
    RuntimeException cause = usual.field != null ? usual.field.fault(text) : structureFault(text);
    if (cause instanceof LimitExceeded limit) {
      return new LimitExceeded(limit.problem(), place, limit.limit());
    }
    String reason =
        cause instanceof TemplateParseException inner && !Secrecy.isOn()
            ? inner.problem()
            : cause == null ? "text of this form cannot stand here." : Wording.sentenceEnd(cause);
    String problem =
        (text.isEmpty() ? "Empty text" : Wording.quote(text))
            + " is not a valid "
            + typeName
            + " for "
            + key
            + ": "
            + reason
            + remedy(text);
    return new ParseToType(problem, place, path, found, typeName, cause);
  }

  private RuntimeException structureFault(String text) {
    try {
      Diagnosis.parse(usual.plan, text);
      return null;
    } catch (TemplateParseException error) {
      return error;
    }
  }

  private String remedy(String text) {
    if (text.isEmpty()) {
      return " If it may be empty, make it an Optional or give it a default:.";
    }
    Class<?> type = usual.valueType();
    if (type.getName().startsWith("java.time.") && spec.content().format.isEmpty()) {
      String example =
          switch (type.getSimpleName()) {
            case "Duration" -> "short";
            case "LocalDate" -> "dd/MM/yyyy";
            case "LocalTime" -> "h:mm a";
            case "LocalDateTime" -> "dd/MM/yyyy HH:mm";
            case "Instant", "OffsetDateTime", "ZonedDateTime" -> "dd/MM/yyyy HH:mm Z";
            default -> null;
          };
      return example == null
          ? ""
          : " No format is guessed: give the file's, as in @TemplateField(format = \""
              + example
              + "\").";
    }
    boolean looksLocal =
        Number.class.isAssignableFrom(type) && text.matches("[-+]?\\d[\\d.]*[,'\\h][\\d.,'\\h]*");
    return looksLocal
        ? " No locale is guessed: give the file's, as in @TemplateField(modifiers = \"locale:de-DE\"), and the format \",\" if digits are grouped."
        : "";
  }

  /**
   * Returns the text of a content, or null if the key is to be left out.
   *
   * @param content null for none
   * @throws TemplateRenderException if it would not read back
   */
  public String write(Object content) {
    boolean isNothing =
        content == null
            || (container != null && CollectionFactory.isEmpty(content) && !spec.isOptional());
    if (isNothing
        && (spec.none() == null || (content == null && container != null && !spec.isOptional()))) {
      Object missing = whenMissing();
      boolean isImplied =
          content == null
              ? AbsentText.ABSENT.equals(missing) || (spec.type() == null && missing != null)
              : CollectionFactory.isEmpty(missing);
      if (!isImplied && !(spec.recipe().isRenderOnly() && (content != null || spec.isOptional()))) {
        throw refusal(
            missing == null || fallback == null
                ? "it is null. Give it a value, or make it an Optional."
                : "no text would read back as its default. Give it a value, or a text with none:.",
            null);
      }
      return null;
    }
    String text = isNothing ? spec.none() : textOf(content);
    boolean isDoubtful =
        text.isEmpty()
            || (!isText && KeySpelling.hasOuterSpace(text))
            || spec.none() != null
            || container != null;
    if (isDoubtful && !isNothing && !spec.recipe().isRenderOnly()) {
      checkReadsBack(text, content);
    }
    return text;
  }

  private String textOf(Object content) {
    try {
      FieldCodec field = usual.field;
      return field == null
          ? renderer.render(content)
          : field.pad(field.unpadded(content, Hazards.NONE), content);
    } catch (TemplateRenderException refused) {
      throw refused;
    } catch (RuntimeException failed) {
      throw refusal(Wording.sentenceEnd(failed), failed);
    }
  }

  private void checkReadsBack(String text, Object content) {
    Object back = read(text, 0, text.length());
    if (back != null
        && !AbsentText.ABSENT.equals(back)
        && (Objects.deepEquals(back, content) || textOf(back).equals(text))) {
      return;
    }
    String cause =
        text.isEmpty()
            ? "empty text stands for " + (fallback != null ? "the default" : "no value")
            : Wording.quote(text)
                + (text.equals(spec.none())
                    ? " is the text of none:"
                    : " has blanks that reading would drop");
    throw refusal(
        cause
            + ", so it would not read back. Change the value, or give it a coding such as quoted.",
        null);
  }

  /** Tells whether a content is what another was, so that its text can stay. */
  public boolean isSame(Object old, Object content) {
    if (AbsentText.ABSENT.equals(old) || AbsentText.ABSENT.equals(content)) {
      return Objects.equals(old, content);
    }
    if (Objects.deepEquals(old, content)) {
      return true;
    }
    return usual.field != null
        && Sameness.isToldByText(old, content, isLossy())
        && Objects.equals(textOf(old), textOf(content));
  }

  public TemplateRenderException refusal(String reason, Throwable cause) {
    return new TemplateRenderException("Cannot render {" + path + "}: " + reason, path, cause);
  }
}
