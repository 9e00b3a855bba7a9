package templatia.engine.value.scalar;

import java.nio.charset.Charset;
import templatia.api.Shape;
import templatia.api.TypeConverter;

/** A charset's name or alias, in either case. It is written by its canonical name. */
final class CharsetConverter implements TypeConverter<Charset> {
  private static final int MAX_LENGTH = 64;

  @Override
  public Class<Charset> type() {
    return Charset.class;
  }

  @Override
  public Shape shape() {
    return Shape.chars("a-zA-Z0-9+:_.-").startingWith("a-zA-Z0-9").length(1, MAX_LENGTH);
  }

  @Override
  public Charset parseOrNull(String text, int start, int end) {
    if (start == end || end - start > MAX_LENGTH) {
      return null;
    }
    String name = text.substring(start, end);
    try {
      // Java 17 alone takes "default", and means US-ASCII by it.
      return !name.equalsIgnoreCase("default") && Charset.isSupported(name)
          ? Charset.forName(name)
          : null;
    } catch (IllegalArgumentException illegalName) {
      return null;
    }
  }

  @Override
  public Charset parse(String text) {
    Charset value = parseOrNull(text, 0, text.length());
    if (value == null) {
      throw new IllegalArgumentException(
          "expected the name of a charset that this Java runtime has, such as UTF-8");
    }
    return value;
  }

  @Override
  public String render(Charset value) {
    String name = value.name();
    if (!value.equals(parseOrNull(name, 0, name.length()))) {
      throw new IllegalArgumentException(
          "Charset.forName does not know it; install its CharsetProvider");
    }
    return name;
  }
}
