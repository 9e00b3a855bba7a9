package templatia.acceptance.properties;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;
import templatia.api.TemplateParseException;

class SavedTextTest {
  private static final List<String> CODINGS =
      List.of("escaped", "quoted", "url", "html", "csv", "base64", "default");
  private static final List<String> ENDINGS = List.of("", "", "\n", "\r\n", "\n\n", " \n");

  @ParameterizedTest
  @ValueSource(ints = {Cases.GENERAL, Cases.FAST})
  void freeTextWithoutACodingIsAStretchOfTheFile(int path) {
    Random random = Cases.random(0);
    Cases.forPatterns(
        true,
        path,
        (pattern, template) -> {
          if (CODINGS.stream().anyMatch(pattern.source()::contains) || pattern.hasComments()) {
            return false;
          }
          String file = saved(pattern, template, random);
          // A value of several lines has line feeds, however the file spells them.
          String content = file.replace("\r\n", "\n").stripTrailing();
          List<Bag> values = readBothWays(template, file);
          for (Bag value : values) {
            for (String text : textsOf(value)) {
              assertTrue(file.replace("\r\n", "\n").contains(text), text + " is not in " + file);
              assertTrue(
                  !text.contains("\n")
                      || content.contains(text.substring(0, text.lastIndexOf('\n') + 1)),
                  text + " takes the end of " + file);
            }
          }
          return !values.isEmpty();
        });
  }

  @Test
  void bothPathsReadAFileAlike() {
    Random random = Cases.random(1);
    Map<RandomPattern, Template<Bag>> hot = new WeakHashMap<>();
    Cases.forPatterns(
        true,
        (pattern, general) -> {
          String file = saved(pattern, general, random);
          List<Bag> expected = Cases.hotAfter(Cases.GENERAL, () -> readBothWays(general, file));
          assertEquals(
              expected,
              Cases.hotAfter(
                  Cases.FAST,
                  () -> readBothWays(hot.computeIfAbsent(pattern, RandomPattern::build), file)),
              file);
          return !expected.isEmpty();
        });
  }

  private static String saved(RandomPattern pattern, Template<Bag> template, Random random) {
    String text = pattern.sample(template);
    text = random.nextBoolean() ? pattern.mutate(text) : text;
    text = random.nextBoolean() ? text.replaceAll("(?m) +$", "") : text;
    text = random.nextInt(4) == 0 ? text.replace("\n", "\r\n") : text;
    return new String((text + ENDINGS.get(random.nextInt(ENDINGS.size()))).getBytes(UTF_8), UTF_8);
  }

  private static List<Bag> readBothWays(Template<Bag> template, String file) {
    byte[] bytes = file.getBytes(UTF_8);
    List<Bag> values = new ArrayList<>();
    try (Stream<Bag> lines =
        template.reader().onBadLine(error -> {}).lines(new ByteArrayInputStream(bytes))) {
      lines.forEach(values::add);
      values.add(template.reader().read(new ByteArrayInputStream(bytes)));
    } catch (TemplateParseException mismatch) {
      assertTrue(mismatch.line() <= file.split("\r?\n", -1).length + 2, mismatch.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return values;
  }

  private static List<String> textsOf(Bag bag) {
    List<String> texts = new ArrayList<>(bag.ls());
    texts.addAll(bag.map().keySet());
    texts.addAll(Arrays.asList(bag.s(), bag.t(), bag.u(), bag.os().orElse(null)));
    texts.add(bag.c() == null || bag.c() == 0 ? null : bag.c().toString());
    texts.add(bag.v() instanceof Bag.Word word ? word.text() : null);
    bag.lp().forEach(pair -> texts.add(pair.name()));
    texts.removeIf(Objects::isNull);
    return texts;
  }
}
