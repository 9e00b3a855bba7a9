package templatia.engine;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import templatia.api.InvalidTemplateException;
import templatia.api.TemplateOption;
import templatia.api.TypeConverter;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.text.Wording;

/**
 * What stands for a template in a stream: the calls that build it. A template's {@code
 * writeReplace} returns one of these.
 *
 * <p>The form is stored data. This class keeps its name, and no other class of the engine is in it:
 * a version, the type (null for a map), and then settings of three objects each, until a null. A
 * setting is the builder's method and its two arguments, with null for one that it lacks. A new
 * setting needs no new version, since a release that does not know it refuses the stream.
 */
final class TemplateSerialForm implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int VERSION = 1;

  /** Set for writing. */
  private final transient TemplateRecipe recipe;

  /** Set by reading. */
  private transient TemplateBuilder<Object> builder;

  TemplateSerialForm(TemplateRecipe recipe) {
    this.recipe = recipe;
  }

  /** For a template's {@code readObject}: only a forged stream holds the template itself. */
  static InvalidObjectException bypassed() {
    return new InvalidObjectException("A template is read only from its serial form.");
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    if (recipe.converters().lookup() != null) {
      throw new NotSerializableException(
          ("The template's lookup, of " + recipe.converters().lookup().lookupClass().getName())
              + ", cannot be serialized. Open the package to templatia.api instead, or keep the"
              + " template in a static field.");
    }
    String modules = recipe.converters().layerModules();
    if (modules != null) {
      throw new NotSerializableException(
          ("The template's layer, of " + Wording.quote(modules) + ", cannot be")
              + " serialized. Give its converters to the builder instead, or keep the template in"
              + " a static field.");
    }
    out.defaultWriteObject();
    out.writeInt(VERSION);
    out.writeObject(recipe.type() == null ? null : recipe.type().runtimeClass());
    writeText(out);
    writeCode(out);
    out.writeObject(null);
  }

  private void writeText(ObjectOutputStream out) throws IOException {
    write(out, "pattern", recipe.pattern(), null);
    TreeSet<String> options = new TreeSet<>();
    for (TemplateOption option : recipe.options()) {
      options.add(option.name());
    }
    for (String option : options) {
      write(out, "options", option, null);
    }
    write(out, "locale", recipe.locale(), null);
    write(out, "escape", recipe.escape(), null);
    write(out, "delimiters", recipe.dialect().open(), recipe.dialect().close());
    for (Map.Entry<String, String> token : recipe.dialect().tokens().entrySet()) {
      write(out, "token", token.getKey(), token.getValue());
    }
    for (Map.Entry<String, String> partial : recipe.dialect().partials().entrySet()) {
      write(out, "partial", partial.getKey(), partial.getValue());
    }
  }

  /** Writes the user's own objects, which may not be serializable. */
  private void writeCode(ObjectOutputStream out) throws IOException {
    for (TypeConverter<?> converter : new TreeMap<>(recipe.converters().given()).values()) {
      writeOwn(out, "converter", null, converter, "converter of " + converter.type().getName());
    }
    writeEach(out, "converter", recipe.named(), "converter for ");
    writeEach(out, "modifier", recipe.modifiers(), "modifier ");
    writeEach(out, "computed", new TreeMap<>(recipe.computed()), "function for ");
    if (recipe.resolver() != null) {
      writeOwn(out, "resolver", null, recipe.resolver(), "resolver");
    }
  }

  private static void writeEach(
      ObjectOutputStream out, String setting, Map<String, ?> byName, String role)
      throws IOException {
    for (Map.Entry<String, ?> own : byName.entrySet()) {
      writeOwn(out, setting, own.getKey(), own.getValue(), role + Wording.quote(own.getKey()));
    }
  }

  private static void writeOwn(
      ObjectOutputStream out, String setting, String name, Object own, String role)
      throws IOException {
    try {
      write(out, setting, name == null ? own : name, name == null ? null : own);
    } catch (NotSerializableException culprit) {
      String reason =
          own instanceof Serializable
              ? "holds what is not Serializable: " + culprit.getMessage()
              : own.getClass().isSynthetic()
                  ? "is a lambda. Cast it to its interface & Serializable"
                  : "is not Serializable: " + own.getClass().getName();
      NotSerializableException named =
          new NotSerializableException("The template's " + role + " " + reason + ".");
      named.initCause(culprit);
      throw named;
    }
  }

  private static void write(ObjectOutputStream out, String setting, Object first, Object second)
      throws IOException {
    if (first != null) {
      out.writeObject(setting);
      out.writeObject(first);
      out.writeObject(second);
    }
  }

  @SuppressWarnings("unchecked") // The builder only hands its type's values to the user's code.
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    int version = in.readInt();
    if (version != VERSION) {
      throw tooNew("the version " + version);
    }
    try {
      builder = new TemplateBuilder<>((Class<Object>) in.readObject());
      for (Object setting = in.readObject(); setting != null; setting = in.readObject()) {
        apply((String) setting, in.readObject(), in.readObject());
      }
    } catch (RuntimeException malformed) {
      throw invalid("The serialized template is damaged: ", malformed);
    }
  }

  @SuppressWarnings("unchecked") // Type arguments are not in a stream; these are the builder's.
  private void apply(String setting, Object first, Object second) throws InvalidObjectException {
    switch (setting) {
      case "pattern" -> builder.pattern((String) first);
      case "options" -> builder.options(option((String) first));
      case "locale" -> builder.locale((Locale) first);
      case "escape" -> builder.escape((String) first);
      case "delimiters" -> builder.delimiters((String) first, (String) second);
      case "token" -> builder.token((String) first, (String) second);
      case "partial" -> builder.partial((String) first, (String) second);
      case "modifier" -> builder.modifier((String) first, (TypeConverter<String>) second);
      case "computed" -> builder.computed((String) first, (Function<Object, ?>) second);
      case "resolver" -> builder.resolver((BiFunction<Object, String, ?>) first);
      case "converter" -> {
        if (second == null) {
          builder.converter((TypeConverter<?>) first);
        } else {
          builder.converter((String) first, (TypeConverter<?>) second);
        }
      }
      default -> throw tooNew("the setting " + Wording.quote(setting));
    }
  }

  private static TemplateOption option(String name) throws InvalidObjectException {
    for (TemplateOption option : TemplateOption.values()) {
      if (option.name().equals(name)) {
        return option;
      }
    }
    throw tooNew("the option " + Wording.quote(name));
  }

  private Object readResolve() throws InvalidObjectException {
    if (builder == null) {
      throw bypassed();
    }
    try {
      return builder.build();
    } catch (InvalidTemplateException invalid) {
      throw invalid("The serialized template is not valid here. ", invalid);
    }
  }

  private static InvalidObjectException tooNew(String what) {
    return new InvalidObjectException(
        "The serialized template has " + what + ", which needs a later release of Templatia.");
  }

  private static InvalidObjectException invalid(String problem, RuntimeException cause) {
    InvalidObjectException invalid = new InvalidObjectException(problem + cause.getMessage());
    invalid.initCause(cause);
    return invalid;
  }
}
