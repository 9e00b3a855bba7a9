package templatia.acceptance.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import templatia.api.TemplateField;
import templatia.api.TemplateOption;

/** A random settings text as somebody might type it, which knows where each value stands. */
final class TypedSettings {
  record Db(String host, @TemplateField(modifiers = "default:5432") int port) {}

  record Conf(
      String name, int maxSize, boolean debug, Optional<String> note, List<Integer> ports, Db db) {}

  /** An entry, or text without a key. */
  record TypedLine(String key, String head, String value, String tail) {
    @Override
    public String toString() {
      return head + value + tail;
    }
  }

  static final List<String> HOSTILE =
      List.of(
          "a", "b c", " ", "\n", "\r\n", "\r", "\t", "#", " #", " ;", "=", ":", "'", "\"", "`",
          "\\", "$x", ",", "\nx=1", "\n[s]", "é", "😀", "!", "\0", "\f", "\u2028", "\uFEFF");

  final List<TypedLine> lines = new ArrayList<>();
  final Conf value;

  private final Random random;
  private final TemplateOption layout;
  private final String lineEnd;

  TypedSettings(Random random, TemplateOption layout) {
    this.random = random;
    this.layout = layout;
    this.lineEnd = layout == TemplateOption.LOGFMT ? " " : oneOf("\n", "\r\n");
    this.value =
        new Conf(
            "old",
            7,
            true,
            random.nextBoolean() ? Optional.of("was") : Optional.empty(),
            List.of(1, 2),
            new Db("db1", random.nextBoolean() ? 80 : 5432));
    entry("name", oneOf("name", "NAME"), "old");
    entry("maxSize", oneOf("maxSize", "max_size", "MAX_SIZE"), oneOf("7", "+007"));
    entry("debug", "debug", oneOf("true", "On", "YES", "1"));
    entry("ports", "ports", oneOf("1,2", "01,+2"));
    entry("other", "other", "kept");
    value.note().ifPresent(note -> entry("note", "note", note));
    Collections.shuffle(lines, random);
    if (layout == TemplateOption.INI) {
      lines.add(new TypedLine(null, oneOf("[db]", "[DB] ; it"), "", lineEnd));
    }
    String db = layout == TemplateOption.INI ? "" : layout == TemplateOption.DOTENV ? "DB_" : "db.";
    entry("host", db + "host", "db1");
    if (value.db().port() != 5432) {
      entry("port", db + "port", "080");
    }
    for (int i = layout == TemplateOption.LOGFMT ? 0 : random.nextInt(4); i > 0; i--) {
      lines.add(
          random.nextInt(lines.size() + 1),
          new TypedLine(null, oneOf("", "# name = 'x", "  # \"", "\t"), "", lineEnd));
    }
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void entry(String key, String spelled, String text) {
    String quote =
        switch (layout) {
          case PROPERTIES -> "";
          case LOGFMT -> oneOf("", "\"");
          default -> key.equals("ports") ? "" : oneOf("", "'", "\"");
        };
    String head =
        switch (layout) {
          case PROPERTIES ->
              oneOf("", "  ") + spelled + oneOf("=", " = ", ": ", " ", "=\\" + lineEnd + "   ");
          case DOTENV -> oneOf("", "export ", " ") + spelled + oneOf("=", " = ");
          case INI -> spelled + oneOf("=", " = ", ": ", "\t=\t");
          default -> spelled + "=";
        };
    String tail =
        switch (layout) {
          case DOTENV -> oneOf("", " ", "  # why");
          case INI -> oneOf("", " ", " ; why", "\t# why");
          default -> "";
        };
    lines.add(new TypedLine(key, head + quote, text, quote + tail + lineEnd));
  }

  String hostile() {
    StringBuilder text = new StringBuilder();
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      text.append(HOSTILE.get(random.nextInt(HOSTILE.size())));
    }
    return text.toString();
  }

  /** Returns the text, with other texts for the values of some keys. */
  String with(Map<String, String> changes) {
    StringBuilder text = new StringBuilder();
    for (TypedLine line : lines) {
      text.append(line.head())
          .append(line.key() == null ? "" : changes.getOrDefault(line.key(), line.value()))
          .append(line.tail());
    }
    return text.toString();
  }
}
