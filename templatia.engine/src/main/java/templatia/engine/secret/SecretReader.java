package templatia.engine.secret;

import static templatia.engine.secret.SecretCalls.hiding;
import static templatia.engine.secret.SecretCalls.hidingEach;
import static templatia.engine.secret.SecretCalls.showing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import templatia.api.TemplateParseException;
import templatia.api.TemplateReader;
import templatia.engine.text.ParseErrors;

/** The reader of a template with a secret. */
public final class SecretReader<T> implements TemplateReader<T> {
  private final TemplateReader<T> plain;

  public SecretReader(TemplateReader<T> plain) {
    this.plain = plain;
  }

  @Override
  public TemplateReader<T> charset(Charset charset) {
    return new SecretReader<>(plain.charset(charset));
  }

  @Override
  public TemplateReader<T> onBadLine(Consumer<TemplateParseException> handler) {
    Objects.requireNonNull(handler, "handler");
    return new SecretReader<>(
        plain.onBadLine(
            error ->
                showing(
                    () -> {
                      handler.accept(ParseErrors.withoutInput(error));
                      return null;
                    })));
  }

  @Override
  public TemplateReader<T> joinContinuationLines() {
    return new SecretReader<>(plain.joinContinuationLines());
  }

  @Override
  public T read(Path file) throws IOException {
    return hiding(() -> plain.read(file));
  }

  @Override
  public T read(InputStream in) throws IOException {
    return hiding(() -> plain.read(in));
  }

  @Override
  public Stream<T> lines(Path file) throws IOException {
    return hidingEach(hiding(() -> plain.lines(file)));
  }

  @Override
  public Stream<T> lines(InputStream in) throws IOException {
    return hidingEach(hiding(() -> plain.lines(in)));
  }
}
