package templatia.example;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateReader;

/** Turns a file into JSON lines. */
final class Conversion {
  private final Arguments arguments;
  private final Writer out;
  private final PrintWriter err;
  private long matched;
  private long bad;

  Conversion(Arguments arguments, Writer out, PrintWriter err) {
    this.arguments = arguments;
    this.out = out;
    this.err = err;
  }

  /** Tells whether everything matched. */
  boolean run(Template<Map<String, ?>> template, InputStream standardInput) {
    TemplateReader<Map<String, ?>> reader = template.reader().onBadLine(this::report);
    reader = arguments.charset == null ? reader : reader.charset(arguments.charset);
    reader = arguments.join ? reader.joinContinuationLines() : reader;
    Path file = arguments.file;
    String action = "read " + (file == null ? "standard input" : file);
    try {
      if (arguments.whole) {
        print(file == null ? reader.read(standardInput) : reader.read(file));
      } else {
        printAll(file == null ? reader.lines(standardInput) : reader.lines(file));
      }
    } catch (TemplateParseException error) {
      report(error);
    } catch (IOException error) {
      throw new Failure(action, error);
    } catch (UncheckedIOException error) {
      throw new Failure(action, error.getCause());
    }
    if (bad > 0 && !arguments.whole) {
      String unit = arguments.join ? "record" : "line";
      long all = matched + bad;
      err.println(bad + " of " + all + " " + unit + (all == 1 ? "" : "s") + " did not match.");
    }
    return bad == 0;
  }

  private void printAll(Stream<Map<String, ?>> records) {
    try (records) {
      records.forEach(this::print);
    }
    flush();
  }

  private void print(Map<String, ?> values) {
    matched++;
    try {
      out.append(Json.of(values)).append('\n');
    } catch (IOException error) {
      throw new Failure("write the output", error);
    }
    // Standard input may be a log that is still growing.
    if (arguments.file == null || arguments.whole) {
      flush();
    }
  }

  private void report(TemplateParseException error) {
    bad++;
    flush();
    // The library's remedy is for a program; this app has a flag for it.
    err.println(error.getMessage().replace("reader().charset(..)", "--charset"));
  }

  private void flush() {
    try {
      out.flush();
    } catch (IOException error) {
      throw new Failure("write the output", error);
    }
  }
}
