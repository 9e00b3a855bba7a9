package templatia.engine.file.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.TemplateReader;
import templatia.engine.file.decode.ExpectedControls;
import templatia.engine.file.decode.SeekableText;
import templatia.engine.file.decode.TextInput;
import templatia.engine.file.parse.FileTemplate;
import templatia.engine.file.parse.WholeText;
import templatia.engine.layout.KeyedLayout;
import templatia.engine.text.Limits;
import templatia.engine.text.ParseErrors;

/** Holds a reader's settings, and opens and closes what it reads. */
public final class TextReader<T> implements TemplateReader<T> {
  private final Template<T> template;
  private final Charset charset;
  private final Consumer<TemplateParseException> onBadLine;
  private final boolean joinsLines;

  public TextReader(Template<T> template) {
    this(template, null, null, false);
  }

  private TextReader(
      Template<T> template,
      Charset charset,
      Consumer<TemplateParseException> onBadLine,
      boolean joinsLines) {
    this.template = template;
    this.charset = charset;
    this.onBadLine = onBadLine;
    this.joinsLines = joinsLines;
  }

  @Override
  public TemplateReader<T> charset(Charset charset) {
    Objects.requireNonNull(charset, "charset");
    return new TextReader<>(template, charset, onBadLine, joinsLines);
  }

  @Override
  public TemplateReader<T> onBadLine(Consumer<TemplateParseException> handler) {
    Objects.requireNonNull(handler, "handler");
    Object lock = new Object();
    Consumer<TemplateParseException> oneAtATime =
        error -> {
          synchronized (lock) {
            handler.accept(error);
          }
        };
    return new TextReader<>(template, charset, oneAtATime, joinsLines);
  }

  @Override
  public TemplateReader<T> joinContinuationLines() {
    return new TextReader<>(template, charset, onBadLine, true);
  }

  @Override
  public T read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, ParseErrors.name(file));
    } catch (IOException unreadable) {
      notDirectory(file);
      throw unreadable;
    }
  }

  @Override
  public T read(InputStream in) throws IOException {
    return read(Objects.requireNonNull(in, "in"), "");
  }

  private T read(InputStream in, String source) throws IOException {
    ExpectedControls controls = ExpectedControls.of(template);
    try (TextInput input =
        charset == null
            ? TextInput.openWhole(in, controls, source)
            : TextInput.open(in, charset, controls, source)) {
      return WholeText.read(
          template, input.readAll(Limits.FILE_LENGTH, mayBeLatin1(template) && charset == null));
    } catch (TemplateParseException error) {
      throw ParseErrors.inFile(error, source, 1, "");
    }
  }

  /**
   * Tells whether a file that is not valid UTF-8 is ISO 8859-1, as for a {@code ResourceBundle}.
   */
  public static boolean mayBeLatin1(Template<?> template) {
    KeyedLayout layout = FileTemplate.of(template).layout();
    return layout != null && layout.option == TemplateOption.PROPERTIES;
  }

  @Override
  public Stream<T> lines(Path file) throws IOException {
    boolean isSeekable =
        file.getFileSystem().equals(FileSystems.getDefault())
            && Files.isRegularFile(file)
            && Files.size(file) >= RangeSpliterator.SMALL;
    if (!isSeekable) {
      return lines(Files.newInputStream(notDirectory(file)), null, ParseErrors.name(file));
    }
    FileChannel channel = FileChannel.open(file);
    return lines(Channels.newInputStream(channel), channel, ParseErrors.name(file));
  }

  @Override
  public Stream<T> lines(InputStream in) throws IOException {
    return lines(Objects.requireNonNull(in, "in"), null, "");
  }

  /** The channel is the one under the stream, or null. The stream is closed on failure too. */
  private Stream<T> lines(InputStream in, FileChannel channel, String source) throws IOException {
    try {
      LineReading<T> reading = new LineReading<>(template, joinsLines, onBadLine, source);
      TextInput input = TextInput.open(in, charset, ExpectedControls.of(template), source);
      Spliterator<T> values;
      if (channel != null && input.isStoredAsUtf8() && reading.canBeginAnywhere()) {
        SeekableText text = input.seekable(channel);
        values = new RangeSpliterator<>(text, reading, text.start(), Long.MAX_VALUE);
      } else {
        values = new BatchSpliterator<>(reading, input.lines());
      }
      return StreamSupport.stream(values, false).onClose(() -> close(in)).onClose(input::close);
    } catch (IOException | RuntimeException failure) {
      try {
        in.close();
      } catch (IOException e) {
        failure.addSuppressed(e);
      }
      throw failure;
    }
  }

  private static void close(Closeable source) {
    try {
      source.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path notDirectory(Path file) throws FileSystemException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a directory, not a file");
    }
    return file;
  }
}
