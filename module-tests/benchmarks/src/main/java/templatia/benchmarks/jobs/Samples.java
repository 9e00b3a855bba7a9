package templatia.benchmarks.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** Seeded random input, the same in every run. */
final class Samples {
  private static final int COUNT = 1024;

  private final Random random = new Random(5);

  private Samples() {}

  static <T> List<T> of(Function<Samples, T> maker) {
    return of(COUNT, maker);
  }

  static <T> List<T> of(int count, Function<Samples, T> maker) {
    Samples samples = new Samples();
    List<T> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      all.add(maker.apply(samples));
    }
    return all;
  }

  /** Writes the lines to a file that goes with the JVM. */
  static Path file(List<String> lines) {
    try {
      Path file = Files.createTempFile("benchmark", ".txt");
      file.toFile().deleteOnExit();
      return Files.write(file, lines);
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }

  /** Returns a number from low to high, both included. */
  int number(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  String word() {
    StringBuilder word = new StringBuilder();
    for (int left = number(3, 9); left > 0; left--) {
      word.append((char) number('a', 'z'));
    }
    return word.toString();
  }

  String words(int least, int most, String separator) {
    List<String> words = new ArrayList<>();
    for (int left = number(least, most); left > 0; left--) {
      words.add(word());
    }
    return String.join(separator, words);
  }

  String host() {
    return word() + number(1, 99) + oneOf(".example.com", ".internal", "");
  }
}
