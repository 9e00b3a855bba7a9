package templatia.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import templatia.api.Template;
import templatia.api.TemplateException;
import templatia.api.TemplateOption;

/** Shows a short tour, or reads a file with a pattern. Run it with {@code --help}. */
public final class Main {
  private static final int SUCCESS = 0;
  private static final int BAD_LINES = 1;
  private static final int ERROR = 2;

  private Main() {}

  /** Runs the app. */
  public static void main(String[] args) {
    // System.out would hide a full disk or a closed pipe.
    System.exit(
        run(List.of(args), System.in, new FileOutputStream(FileDescriptor.out), System.err));
  }

  /** Returns the exit code. */
  static int run(List<String> words, InputStream in, OutputStream output, OutputStream errors) {
    Writer out = writer(output);
    PrintWriter err = new PrintWriter(writer(errors), true);
    try {
      if (words.isEmpty()) {
        new Tour(new PrintWriter(out, true)).run();
        return SUCCESS;
      }
      Arguments arguments = new Arguments(words);
      if (arguments.help) {
        Arguments.USAGE.lines().forEach(new PrintWriter(out, true)::println);
        return SUCCESS;
      }
      return convert(arguments, in, out, err) ? SUCCESS : BAD_LINES;
    } catch (Failure failure) {
      if (!failure.isClosedPipe()) {
        err.println(failure.getMessage());
      }
    } catch (TemplateException error) {
      err.println(error.getMessage());
    } catch (IOException error) {
      err.println(new Failure("use a temporary file", error).getMessage());
    }
    return ERROR;
  }

  private static boolean convert(Arguments arguments, InputStream in, Writer out, PrintWriter err) {
    Template<Map<String, ?>> template =
        Template.ofMap(arguments.pattern, arguments.options.toArray(TemplateOption[]::new));
    Tracing tracing = arguments.wantsTrace() ? new Tracing(arguments, template) : null;
    boolean allMatched = new Conversion(arguments, out, err).run(template, in);
    if (tracing != null) {
      tracing.run(allMatched, err);
    }
    return allMatched;
  }

  private static Writer writer(OutputStream stream) {
    return new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
  }
}
