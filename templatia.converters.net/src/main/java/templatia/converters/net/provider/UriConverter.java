package templatia.converters.net.provider;

import java.net.URI;
import templatia.api.TypeConverter;
import templatia.converters.net.text.UriText;

/** A URI. It is free text, since most punctuation may be part of one. */
public final class UriConverter implements TypeConverter<URI> {
  /** For {@link java.util.ServiceLoader}. */
  public UriConverter() {}

  @Override
  public Class<URI> type() {
    return URI.class;
  }

  @Override
  public URI parse(String text) {
    return UriText.read(text, 0, text.length(), true);
  }

  @Override
  public URI parseOrNull(String text, int start, int end) {
    return UriText.read(text, start, end, false);
  }

  @Override
  public String render(URI value) {
    return UriText.write(value);
  }
}
