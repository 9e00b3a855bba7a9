package templatia.acceptance.updates;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import templatia.api.Template;
import templatia.api.TemplateOption;

/**
 * Takes a number of times and files. It adds 1 to the counter in each file so often, from four
 * threads each.
 */
final class CounterProcess {
  record Count(long count, String padding) {}

  static final Template<Count> COUNTS = Template.of(Count.class, TemplateOption.INI);

  private CounterProcess() {}

  public static void main(String[] arguments) throws InterruptedException {
    count(Stream.of(arguments).skip(1).map(Path::of).toList(), 4, Integer.parseInt(arguments[0]));
  }

  static void count(List<Path> files, int threads, int times) throws InterruptedException {
    List<Thread> all = new ArrayList<>();
    for (int i = 0; i < threads * files.size(); i++) {
      Path file = files.get(i % files.size());
      all.add(new Thread(() -> IntStream.range(0, times).forEach(unused -> add(file))));
      all.get(i).start();
    }
    for (Thread thread : all) {
      thread.join();
    }
  }

  private static void add(Path file) {
    try {
      // A reader in the same process must not end another thread's turn.
      COUNTS.read(file);
      COUNTS.update(file, old -> new Count(old.count() + 1, old.padding()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
