package templatia.engine;

import static templatia.engine.secret.SecretCalls.hiding;
import static templatia.engine.secret.SecretCalls.showing;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import templatia.api.Segment;
import templatia.api.Template;
import templatia.api.TemplateReader;
import templatia.api.Trace;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.secret.SecretCalls;
import templatia.engine.secret.SecretReader;
import templatia.engine.text.Secrecy;

/** A template with a secret placeholder. Every way into it runs under {@link Secrecy}. */
@SuppressWarnings("serial") // No field is written: see writeReplace.
final class SecretTemplate<T> implements Template<T>, Serializable {
  private static final long serialVersionUID = 1;

  /** Written out at once, since a trace words its rows when it is asked. */
  private record WrittenTrace(boolean matched, String text, String toHtml) implements Trace {
    @Override
    public String toString() {
      return text;
    }
  }

  private final Template<T> plain;
  private final TemplateRecipe recipe;

  private SecretTemplate(Template<T> plain, TemplateRecipe recipe) {
    this.plain = plain;
    this.recipe = recipe;
  }

  /** A factory, so that a template without a secret does not load this class. */
  static <T> Template<T> around(Template<T> plain, TemplateRecipe recipe) {
    return new SecretTemplate<>(plain, recipe);
  }

  @Override
  public String render(T value) {
    return hiding(() -> plain.render(value));
  }

  @Override
  public T parse(CharSequence text) {
    // Without a lambda, which would slow the first parse.
    boolean before = Secrecy.set(true);
    try {
      return plain.parse(text);
    } catch (RuntimeException error) {
      throw Secrecy.stripped(error);
    } finally {
      Secrecy.set(before);
    }
  }

  @Override
  public Optional<T> tryParse(CharSequence text) {
    return hiding(() -> plain.tryParse(text));
  }

  @Override
  public Stream<T> scan(CharSequence text) {
    return SecretCalls.hidingEach(plain.scan(text));
  }

  @Override
  public String replaceAll(CharSequence text, Function<? super T, String> replacement) {
    Objects.requireNonNull(replacement, "replacement");
    return hiding(() -> plain.replaceAll(text, value -> showing(() -> replacement.apply(value))));
  }

  @Override
  public void write(Path file, T value) throws IOException {
    hiding(
        () -> {
          plain.write(file, value);
          return null;
        });
  }

  @Override
  public void writeLines(Path file, Iterable<? extends T> values) throws IOException {
    hiding(
        () -> {
          plain.writeLines(file, SecretCalls.showingEach(values));
          return null;
        });
  }

  @Override
  public void writeLines(Writer out, Iterable<? extends T> values) throws IOException {
    hiding(
        () -> {
          plain.writeLines(out, SecretCalls.showingEach(values));
          return null;
        });
  }

  @Override
  public String update(CharSequence text, T value) {
    return hiding(() -> plain.update(text, value));
  }

  @Override
  public void update(Path file, UnaryOperator<T> change) throws IOException {
    Objects.requireNonNull(change, "change");
    hiding(
        () -> {
          plain.update(file, value -> showing(() -> change.apply(value)));
          return null;
        });
  }

  @Override
  public void updateLines(Path file, UnaryOperator<List<T>> change) throws IOException {
    Objects.requireNonNull(change, "change");
    hiding(
        () -> {
          plain.updateLines(file, values -> showing(() -> change.apply(values)));
          return null;
        });
  }

  @Override
  public TemplateReader<T> reader() {
    return new SecretReader<>(plain.reader());
  }

  @Override
  public Trace explain(CharSequence text) {
    return hiding(
        () -> {
          Trace trace = plain.explain(text);
          return new WrittenTrace(trace.matched(), trace.toString(), trace.toHtml());
        });
  }

  @Override
  public String pattern() {
    return plain.pattern();
  }

  @Override
  public List<Segment> segments() {
    return plain.segments();
  }

  private Object writeReplace() {
    return new TemplateSerialForm(recipe);
  }

  private void readObject(ObjectInputStream in) throws IOException {
    throw TemplateSerialForm.bypassed();
  }

  @Override
  public String toString() {
    return plain.toString();
  }
}
