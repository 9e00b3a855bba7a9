package templatia.example;

import static templatia.api.TemplateOption.CSV;
import static templatia.api.TemplateOption.DOTENV;
import static templatia.api.TemplateOption.INI;
import static templatia.api.TemplateOption.LOGFMT;
import static templatia.api.TemplateOption.PROPERTIES;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import templatia.api.TemplateOption;

/** The command line. */
final class Arguments {
  static final String USAGE =
      """
      Usage: java -p module-tests/example/target/modules -m templatia.example [FLAGS] [PATTERN] FILE

      Prints each line of FILE as a JSON object, and reports bad lines on standard error.
      FILE may be - for standard input. Without arguments, shows a short tour.

        '{host}:{port|as:int}' hosts.txt      prints      {"host":"db1","port":5432}
        --option CSV hosts.csv                prints      {"host":"db1","port":"5432"}

      The options CSV, PROPERTIES, DOTENV, INI and LOGFMT need no pattern.

        --option NAME    a template option, such as LOOSE_SPACES or IGNORE_CASE; may be repeated
        --charset NAME   the file's charset, if it is neither UTF-8 nor UTF-16
        --join           add a line that does not match to the record before it
        --whole          read the whole file as one record
        --explain        show on standard error how the first bad line is read, else the first line
        --trace PAGE     write the same as an HTML page
        --               end the flags, for a pattern that begins with --
        --help           show this text

      Exit code: 0 if everything matched, 1 if a line did not, 2 for any other error.
      """;

  final Set<TemplateOption> options = EnumSet.noneOf(TemplateOption.class);
  String pattern;
  boolean help;
  boolean join;
  boolean whole;
  boolean explain;

  /** Null for standard input. */
  Path file;

  /** Null unless given. */
  Charset charset;

  /** Null unless given. */
  Path page;

  Arguments(List<String> words) {
    Deque<String> rest = new ArrayDeque<>(words);
    List<String> operands = new ArrayList<>();
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (word.equals("--")) {
        operands.addAll(rest);
        rest.clear();
      } else if (word.startsWith("--") || word.equals("-h")) {
        flag(word, rest);
      } else {
        operands.add(word);
      }
    }
    if (!help) {
      operands(operands);
    }
  }

  boolean wantsTrace() {
    return explain || page != null;
  }

  private void flag(String flag, Deque<String> rest) {
    switch (flag) {
      case "--option" -> options.add(option(value(flag, rest)));
      case "--charset" -> charset = charset(value(flag, rest));
      case "--trace" -> page = path(value(flag, rest));
      case "--explain" -> explain = true;
      case "--join" -> join = true;
      case "--whole" -> whole = true;
      case "--help", "-h" -> help = true;
      default -> throw misuse("There is no flag " + flag + ".");
    }
  }

  boolean has(TemplateOption... any) {
    return !Collections.disjoint(options, List.of(any));
  }

  boolean isKeyed() {
    return has(CSV, PROPERTIES, DOTENV, INI, LOGFMT);
  }

  private void operands(List<String> operands) {
    if (operands.size() == 1 && isKeyed()) {
      operands.add(0, "");
    }
    whole |= has(PROPERTIES, DOTENV, INI);
    if (has(CSV) && (join || whole)) {
      throw misuse("A table is read row by row, so CSV goes with neither --join nor --whole.");
    }
    if (operands.size() != 2) {
      String given = operands.size() == 1 ? "1 argument" : operands.size() + " arguments";
      String hint = operands.size() > 2 ? " Put the pattern in single quotes." : "";
      throw misuse("Expected a pattern and a file, but got " + given + "." + hint);
    }
    if (join && whole) {
      throw misuse("--join is for lines, so it does not go with --whole or a settings file.");
    }
    pattern = operands.get(0);
    file = operands.get(1).equals("-") ? null : path(operands.get(1));
  }

  private static String value(String flag, Deque<String> rest) {
    if (rest.isEmpty() || rest.peek().startsWith("--")) {
      throw misuse(flag + " needs a value.");
    }
    return rest.remove();
  }

  private static TemplateOption option(String name) {
    Set<TemplateOption> usable = EnumSet.complementOf(EnumSet.of(TemplateOption.RENDER_ONLY));
    for (TemplateOption option : usable) {
      if (option.name().equals(name.toUpperCase(Locale.ROOT))) {
        return option;
      }
    }
    String names = usable.stream().map(Enum::name).collect(Collectors.joining(", "));
    throw misuse(name + " is no option for reading. These are: " + names + ".");
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw misuse("There is no charset " + name + ". Try ISO-8859-1 or windows-1252.");
    }
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException invalid) {
      throw misuse(name + " is no file name: " + invalid.getReason() + ".");
    }
  }

  private static Failure misuse(String problem) {
    return new Failure(problem + " Run with --help for the usage.");
  }
}
