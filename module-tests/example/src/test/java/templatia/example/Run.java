package templatia.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Stream;

/** What a run of the app gave. */
record Run(int exitCode, String out, String err) {
  static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  static Run withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    List<String> words = Stream.of(arguments).map(Object::toString).toList();
    int exitCode = Main.run(words, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    return new Run(
        exitCode, out.toString(UTF_8), err.toString(UTF_8).replace(System.lineSeparator(), "\n"));
  }
}
