package templatia.engine.value.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import templatia.api.FormatSpec;
import templatia.api.internal.FormatOptions;

/**
 * A placeholder's settings as a converter gets them. It notes which ones the converter asks for.
 */
public final class FormatRequest implements FormatSpec, FormatOptions {
  /** What the template's options mean for a converter. */
  public record Options(boolean renderOnly, boolean ignoresCase, boolean rejectsSlips) {}

  private final String format;
  private final Locale locale;
  private final Map<String, List<String>> modifiers;
  private final List<String> arguments;
  private final Options options;
  private final List<String> slips = new ArrayList<>(0);
  private final List<String> asked = new ArrayList<>();
  private boolean localeAsked;

  /** Takes the settings; the locale is null if none is given. */
  public FormatRequest(
      String format,
      Locale locale,
      Map<String, List<String>> modifiers,
      List<String> arguments,
      Options options) {
    this.format = format;
    this.locale = locale == null ? Locale.ROOT : locale;
    this.modifiers = modifiers;
    this.arguments = arguments;
    this.options = options;
  }

  @Override
  public String format() {
    return format;
  }

  @Override
  public Locale locale() {
    localeAsked = true;
    return locale;
  }

  @Override
  public Optional<List<String>> modifier(String name) {
    asked.add(name);
    return Optional.ofNullable(modifiers.get(name));
  }

  @Override
  public List<String> arguments() {
    return arguments;
  }

  @Override
  public boolean renderOnly() {
    return options.renderOnly;
  }

  @Override
  public boolean ignoresCase() {
    return options.ignoresCase;
  }

  @Override
  public boolean isStrict() {
    return options.rejectsSlips;
  }

  @Override
  public void reportSlip(String slip) {
    if (options.rejectsSlips) {
      throw new IllegalArgumentException(slip);
    }
    slips.add(slip);
  }

  /** Returns the slips that were reported and allowed. */
  public List<String> slips() {
    return slips;
  }

  public boolean wasLocaleAsked() {
    return localeAsked;
  }

  /** Returns the names of the modifiers that the converter looked for. */
  public List<String> askedModifiers() {
    return asked;
  }
}
