package templatia.fuzz.targets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;

/** A value, or one of the documented errors. */
record Outcome<R>(R value, Exception error) {
  interface Action<R> {
    R get() throws IOException;
  }

  static <R> Outcome<R> of(Action<R> action) {
    try {
      return new Outcome<>(action.get(), null);
    } catch (TemplateParseException | TemplateRenderException error) {
      Checks.requireIntended(error);
      return new Outcome<>(null, error);
    } catch (IOException error) {
      return new Outcome<>(null, error);
    } catch (UncheckedIOException error) {
      return new Outcome<>(null, error.getCause());
    }
  }

  Optional<R> result() {
    return Optional.ofNullable(value);
  }
}
