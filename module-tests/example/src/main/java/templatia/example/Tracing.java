package templatia.example;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.TemplateReader;
import templatia.api.Trace;

/** Shows how the first bad line of a file is read, or else its first line. */
final class Tracing {
  private final Arguments arguments;
  private final Template<?> template;

  /** Refuses a file that cannot be traced, before any of it is read. */
  Tracing(Arguments arguments, Template<?> template) {
    this.arguments = arguments;
    this.template = template;
    Path file = arguments.file;
    if (file == null || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw new Failure("A trace reads the input a second time, so it needs a regular file.");
    }
    if (arguments.has(TemplateOption.CSV)) {
      throw new Failure(
          "A row's columns depend on the header, so a table cannot be traced. Its errors name the column.");
    }
    if (arguments.page != null && isSameFile(file, arguments.page)) {
      throw new Failure("The trace page would replace " + file + ". Give it another name.");
    }
  }

  private static boolean isSameFile(Path file, Path page) {
    try {
      return Files.isSameFile(file, page);
    } catch (IOException missing) {
      return false;
    }
  }

  void run(boolean allMatched, PrintWriter err) {
    Optional<String> text = sample(allMatched);
    if (text.isEmpty()) {
      throw new Failure(arguments.file + " has no readable text to trace.");
    }
    Trace trace =
        template.explain(arguments.isKeyed() ? text.get() : withPatternsEnding(text.get()));
    if (arguments.explain) {
      err.println(trace);
    }
    if (arguments.page != null) {
      try {
        Files.writeString(arguments.page, trace.toHtml());
      } catch (IOException error) {
        throw new Failure("write " + arguments.page, error);
      }
      err.println("Wrote the trace to " + arguments.page + ".");
    }
  }

  /** Reads through a template that takes any text, so as to decode the file in the same way. */
  private Optional<String> sample(boolean allMatched) {
    Template<Map<String, ?>> anyText =
        arguments.has(TemplateOption.COMMENTS)
            ? Template.ofMap("{text}", TemplateOption.COMMENTS)
            : Template.ofMap("{text}");
    TemplateReader<Map<String, ?>> reader = anyText.reader().onBadLine(alreadyReported -> {});
    reader = arguments.charset == null ? reader : reader.charset(arguments.charset);
    try {
      if (arguments.whole) {
        return Optional.of(textOf(reader.read(arguments.file)));
      }
      try (Stream<Map<String, ?>> lines = reader.lines(arguments.file)) {
        return lines.map(Tracing::textOf).filter(line -> allMatched || isBad(line)).findFirst();
      }
    } catch (TemplateParseException undecodable) {
      return Optional.empty();
    } catch (IOException error) {
      throw new Failure("read " + arguments.file, error);
    } catch (UncheckedIOException error) {
      throw new Failure("read " + arguments.file, error.getCause());
    }
  }

  private static String textOf(Map<String, ?> values) {
    return (String) values.get("text");
  }

  private boolean isBad(String line) {
    return !matches(withPatternsEnding(line));
  }

  /** The reader forgives a last line break, or the lack of one, but a trace is exact. */
  private String withPatternsEnding(String text) {
    boolean needsBreak = template.pattern().endsWith("\n") || template.pattern().endsWith("\n]*");
    return needsBreak || (!matches(text) && matches(text + "\n")) ? text + "\n" : text;
  }

  private boolean matches(String text) {
    try {
      return template.tryParse(text).isPresent();
    } catch (TemplateParseException.LimitExceeded undecided) {
      return false;
    }
  }
}
