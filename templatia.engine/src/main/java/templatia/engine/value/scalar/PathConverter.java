package templatia.engine.value.scalar;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import templatia.api.TypeConverter;

/** Free text as a path of the default file system, which is never touched. */
final class PathConverter implements TypeConverter<Path> {
  @Override
  public Class<Path> type() {
    return Path.class;
  }

  @Override
  public Path parse(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException invalid) {
      throw new IllegalArgumentException(
          "this system allows no such path (" + invalid.getReason() + ")", invalid);
    }
  }

  @Override
  public String render(Path value) {
    String text = value.toString();
    if (!value.equals(parseOrNull(text, 0, text.length()))) {
      throw new IllegalArgumentException(
          "its text names another path in the default file system; use a String or a URI");
    }
    return text;
  }
}
