package templatia.acceptance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import templatia.acceptance.properties.TypedSettings.Conf;
import templatia.acceptance.properties.TypedSettings.Db;
import templatia.acceptance.properties.TypedSettings.TypedLine;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateRenderException;

/** The three laws of an update, under the layouts. */
class KeyedUpdateLawsTest {
  record Part(int id, String title) {}

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"PROPERTIES", "DOTENV", "INI", "LOGFMT"})
  void onlyTheValuesThatDifferAreTouched(TemplateOption layout) {
    Template<Conf> template = Template.of(Conf.class, layout, TemplateOption.IGNORE_UNKNOWN);
    for (int number = 0; number < Cases.COUNT / 4; number++) {
      Random random = Cases.random(number);
      TypedSettings typed = new TypedSettings(random, layout);
      Conf old = typed.value;
      String text = typed.with(Map.of());
      assertEquals(old, template.parse(text), text);
      assertEquals(text, template.update(text, old));
      Map<String, String> changes =
          new HashMap<>(Map.of("name", "new", "maxSize", "12", "host", "db2"));
      Stream.of("name", "maxSize", "host")
          .filter(key -> random.nextBoolean())
          .forEach(changes::remove);
      Conf now =
          new Conf(
              changes.getOrDefault("name", "old"),
              Integer.parseInt(changes.getOrDefault("maxSize", "7")),
              true,
              old.note(),
              old.ports(),
              new Db(changes.getOrDefault("host", "db1"), old.db().port()));
      assertEquals(typed.with(changes), template.update(text, now), text);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PROPERTIES", "DOTENV", "INI", "LOGFMT"})
  void noValueAddsAKeyOrDisturbsAnotherLine(TemplateOption layout) {
    Template<Conf> template = Template.of(Conf.class, layout, TemplateOption.IGNORE_UNKNOWN);
    Template<Map<String, ?>> untyped = Template.mapBuilder().options(layout).build();
    int written = 0;
    for (int number = 0; number < Cases.COUNT / 4; number++) {
      Random random = Cases.random(number);
      TypedSettings typed = new TypedSettings(random, layout);
      Conf old = typed.value;
      String text = typed.with(Map.of());
      Conf now =
          new Conf(
              typed.hostile(),
              7,
              true,
              random.nextBoolean() ? Optional.of(typed.hostile()) : Optional.empty(),
              old.ports(),
              old.db());
      String updated;
      try {
        updated = template.update(text, now);
      } catch (TemplateRenderException refused) {
        assertThrows(
            TemplateRenderException.class, () -> template.render(now), text + now + refused);
        continue;
      }
      written++;
      String both = text + "\nbecame\n" + updated;
      assertEquals(now, template.parse(updated), both);
      assertEquals(
          keysBesideNote(untyped.parse(text)), keysBesideNote(untyped.parse(updated)), both);
      int at = 0;
      for (TypedLine line : typed.lines) {
        if (!"name".equals(line.key()) && !"note".equals(line.key())) {
          at =
              updated.indexOf(
                  layout == TemplateOption.LOGFMT ? line.toString().strip() : line.toString(), at);
          assertTrue(at >= 0, () -> line + " is gone: " + both);
        }
      }
    }
    assertTrue(written > Cases.COUNT / 16, "Only " + written + " values were written");
  }

  private static Set<String> keysBesideNote(Map<String, ?> entries) {
    Set<String> keys = new TreeSet<>(entries.keySet());
    keys.removeIf("note"::equalsIgnoreCase);
    return keys;
  }

  /** Each case is a row that is kept, moved, changed, added or removed. */
  @Test
  void theRowsOfATableThatRemainKeepTheirText() throws IOException {
    Template<Part> template =
        Template.of(Part.class, TemplateOption.CSV, TemplateOption.IGNORE_UNKNOWN);
    Path file = folder.resolve("parts.csv");
    int rows = 40;
    for (int number = 0; number < Cases.COUNT / rows; number++) {
      Random random = Cases.random(number);
      TypedSettings texts = new TypedSettings(random, TemplateOption.INI);
      String separator = List.of(",", ";", "\t").get(random.nextInt(3));
      String lineEnd = random.nextBoolean() ? "\n" : "\r\n";
      String head =
          (random.nextBoolean() ? "\uFEFFStock" + lineEnd : "")
              + String.join(separator, "Title", "bin", "ID")
              + lineEnd;
      Map<Part, String> lineOf = new LinkedHashMap<>();
      for (int id = 0; id < rows; id++) {
        String title = List.of("bolt", "\"bolt\"").get(random.nextInt(2));
        lineOf.put(
            new Part(id, "bolt"),
            String.join(
                    separator,
                    title,
                    "\"b" + id + lineEnd + "\"",
                    (random.nextBoolean() ? " 0" : "") + id)
                + lineEnd);
      }
      String text = head + String.join(random.nextBoolean() ? "" : lineEnd, lineOf.values());
      Files.writeString(file, text);
      template.updateLines(file, parts -> parts);
      assertEquals(text, Files.readString(file));
      List<Part> now = new ArrayList<>(lineOf.keySet());
      for (int i = random.nextInt(12); i >= 0; i--) {
        int at = random.nextInt(now.size());
        Part hostile =
            new Part(
                now.get(at).id(), texts.hostile().replaceAll("[\0\uFEFF]", "=").replace("\r", "-"));
        switch (random.nextInt(4)) {
          case 0 -> now.remove(at);
          case 1 -> now.add(at, hostile);
          case 2 -> now.set(at, hostile);
          default -> Collections.swap(now, at, random.nextInt(now.size()));
        }
      }
      template.updateLines(file, parts -> now);
      String updated = Files.readString(file);
      try (Stream<Part> read = template.lines(file)) {
        assertEquals(now, read.toList(), updated);
      }
      assertTrue(updated.startsWith(head), updated);
      now.forEach(part -> assertTrue(updated.contains(lineOf.getOrDefault(part, "")), updated));
    }
  }
}
