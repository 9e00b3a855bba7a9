package templatia.benchmarks;

import static templatia.api.TemplateOption.COMMENTS;
import static templatia.api.TemplateOption.CSV;
import static templatia.api.TemplateOption.INI;
import static templatia.api.TemplateOption.LOOSE_SPACES;
import static templatia.api.TemplateOption.PROPERTIES;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import templatia.api.Template;

/** Shows what updating a file costs beside reading it, and what ten times its size costs. */
final class UpdateCosts {
  private static final int SMALL = 10_000;

  record Server(String host, int port) {}

  record Servers(Map<String, Server> servers) {}

  record Stock(Map<String, Integer> stock) {}

  record Article(int id, String name, BigDecimal price) {}

  record Host(String address, String name, int port) {}

  /** What is timed: reading, or an update. */
  private enum Task {
    READ,
    CHANGE_ONE,
    CHANGE_ALL,
    REVERSE;

    <E> List<E> applyTo(List<E> elements, UnaryOperator<E> change) {
      int middle = elements.size() / 2;
      if (this == CHANGE_ONE) {
        elements.set(middle, change.apply(elements.get(middle)));
      } else if (this == CHANGE_ALL) {
        elements.replaceAll(change);
      } else if (this == REVERSE) {
        Collections.reverse(elements);
      }
      return elements;
    }
  }

  /** A kind of file, and the calls on it. */
  private interface Subject {
    Object read(Path file) throws IOException;

    Changed update(Path file, Task task) throws IOException;
  }

  /** What a change has returned, and the time that it took itself. */
  private static final class Changed {
    Object value;
    long nanos;

    <V> UnaryOperator<V> noting(UnaryOperator<V> change) {
      return old -> {
        long start = cpuTime();
        V result = change.apply(old);
        value = result;
        nanos = cpuTime() - start;
        return result;
      };
    }
  }

  private record Case(String name, IntFunction<String> text, Subject subject) {}

  private UpdateCosts() {}

  static void print(int rounds) throws IOException {
    System.out.println(
        "| File | Read | Change one | Change all | Reverse | Change one / read |\n"
            + "| --- | --- | --- | --- | --- | ---: |");
    Path file = Files.createTempFile("benchmark", ".txt");
    try {
      for (Case each : cases()) {
        System.out.println(row(each, file, rounds));
      }
    } finally {
      Files.delete(file);
    }
  }

  private static String row(Case each, Path file, int rounds) throws IOException {
    List<String> texts = List.of(each.text.apply(SMALL), each.text.apply(10 * SMALL));
    long[][] least = new long[Task.values().length][texts.size()];
    Arrays.stream(least).forEach(times -> Arrays.fill(times, Long.MAX_VALUE));
    for (int round = 0; round < rounds; round++) {
      for (int task = 0; task < least.length; task++) {
        for (int size = 0; size < texts.size(); size++) {
          Files.writeString(file, texts.get(size));
          long nanos = cost(each.subject, file, Task.values()[task]);
          least[task][size] = Math.min(least[task][size], nanos);
        }
      }
    }
    StringBuilder row = new StringBuilder("| " + each.name);
    for (long[] times : least) {
      row.append(
          String.format(
              Locale.ROOT,
              " | %.1f, %.0f ms: %.1fx",
              times[0] / 1e6,
              times[1] / 1e6,
              (double) times[1] / times[0]));
    }
    return row
        + String.format(
            Locale.ROOT,
            " | %.1f, %.1f |",
            (double) least[1][0] / least[0][0],
            (double) least[1][1] / least[0][1]);
  }

  private static long cost(Subject subject, Path file, Task task) throws IOException {
    long start = cpuTime();
    if (task == Task.READ) {
      subject.read(file);
      return cpuTime() - start;
    }
    Changed changed = subject.update(file, task);
    long nanos = cpuTime() - start - changed.nanos;
    if (!changed.value.equals(subject.read(file))) {
      throw new IllegalStateException("Wrong result for: " + task);
    }
    return nanos;
  }

  private static long cpuTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static List<Case> cases() {
    Template<Servers> ini = Template.of(Servers.class, INI);
    IntFunction<String> sections =
        keys ->
            repeat(
                keys / 2,
                i -> "[servers.s" + i + "]\nhost = db" + i + " ; a note\nport = " + i + "\n");
    return List.of(
        new Case(
            "`INI`, two keys to a section",
            sections,
            ofMap(
                ini,
                Servers::servers,
                Servers::new,
                (name, old) -> Map.entry(name, new Server(old.host + "b", old.port + 1)))),
        new Case(
            "The same; a change renames a section",
            sections,
            ofMap(ini, Servers::servers, Servers::new, (name, old) -> Map.entry(name + "b", old))),
        new Case(
            "`PROPERTIES`",
            keys -> repeat(keys, i -> "stock.article" + i + " = " + i + "\n"),
            ofMap(
                Template.of(Stock.class, PROPERTIES),
                Stock::stock,
                Stock::new,
                (key, old) -> Map.entry(key, old + 1))),
        new Case(
            "`CSV`",
            rows ->
                "id;name;price\r\n"
                    + repeat(rows, i -> i + ";Bolt no. " + i + ";" + i % 100 + ".50\r\n"),
            ofLines(
                Template.of(Article.class, CSV),
                old -> new Article(old.id, old.name, old.price.add(BigDecimal.ONE)))),
        new Case(
            "Lines of a pattern, with comments",
            lines ->
                repeat(lines, i -> "10.0.0." + i % 256 + "\tdb" + i + "  " + i + " # a note\n"),
            ofLines(
                Template.of(Host.class, "{address} {name} {port}", LOOSE_SPACES, COMMENTS),
                old -> new Host(old.address, old.name, old.port + 1))));
  }

  private static String repeat(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  private static <T, V> Subject ofMap(
      Template<T> template,
      Function<T, Map<String, V>> mapOf,
      Function<Map<String, V>, T> create,
      BiFunction<String, V, Map.Entry<String, V>> change) {
    return new Subject() {
      @Override
      public Object read(Path file) throws IOException {
        return template.read(file);
      }

      @Override
      public Changed update(Path file, Task task) throws IOException {
        Changed changed = new Changed();
        template.update(file, changed.noting(old -> create.apply(edit(mapOf.apply(old), task))));
        return changed;
      }

      private Map<String, V> edit(Map<String, V> old, Task task) {
        Map<String, V> edited = new LinkedHashMap<>();
        task.applyTo(
                new ArrayList<>(old.entrySet()),
                entry -> change.apply(entry.getKey(), entry.getValue()))
            .forEach(entry -> edited.put(entry.getKey(), entry.getValue()));
        return edited;
      }
    };
  }

  private static <T> Subject ofLines(Template<T> template, UnaryOperator<T> change) {
    return new Subject() {
      @Override
      public Object read(Path file) throws IOException {
        try (Stream<T> values = template.lines(file)) {
          return values.toList();
        }
      }

      @Override
      public Changed update(Path file, Task task) throws IOException {
        Changed changed = new Changed();
        template.updateLines(file, changed.noting(old -> task.applyTo(old, change)));
        return changed;
      }
    };
  }
}
