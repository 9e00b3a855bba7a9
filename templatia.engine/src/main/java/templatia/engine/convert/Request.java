package templatia.engine.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import templatia.api.FormatSpec;

/**
 * A placeholder's settings as a converter gets them. It notes which ones the converter asks for.
 */
public final class Request implements FormatSpec {
  private final String format;
  private final Locale locale;
  private final Map<String, List<String>> modifiers;
  private final List<String> arguments;
  private final boolean renderOnly;
  private final List<String> asked = new ArrayList<>();
  private boolean localeAsked;

  /** Takes the settings; the locale is null if none is given. */
  public Request(
      String format,
      Locale locale,
      Map<String, List<String>> modifiers,
      List<String> arguments,
      boolean renderOnly) {
    this.format = format;
    this.locale = locale == null ? Locale.ROOT : locale;
    this.modifiers = modifiers;
    this.arguments = arguments;
    this.renderOnly = renderOnly;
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
    return renderOnly;
  }

  public boolean wasLocaleAsked() {
    return localeAsked;
  }

  /** Returns the names of the modifiers that the converter looked for. */
  public List<String> askedModifiers() {
    return asked;
  }
}
