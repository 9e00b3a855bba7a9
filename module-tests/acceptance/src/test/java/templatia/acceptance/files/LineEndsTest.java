package templatia.acceptance.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static templatia.acceptance.files.TextFile.lines;
import static templatia.acceptance.files.TextFile.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.Templated;

/** Line ends and the blanks before them are forgiven, and never become part of a value. */
class LineEndsTest {
  record Coded(int n, String code) {
    Coded {
      if (code.length() != 3 || !code.equals(code.toUpperCase(Locale.ROOT))) {
        throw new IllegalArgumentException("a code has three capitals");
      }
    }
  }

  @Templated("{n};{text}\r\n")
  record Row(int n, String text) {}

  record Table(List<Row> rows) {}

  /** Its text is a block that must end in a line break. */
  public record Block(String text) {
    public static Block of(String text) {
      if (!text.matches("<.*>\n")) {
        throw new IllegalArgumentException("not a block");
      }
      return new Block(text);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  record Key(int n, Block block) {}

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "\r\n", "\n\n"})
  void noValueTakesALineEnd(String ending) {
    Map<Template<?>, String> cases =
        Map.of(
            Template.of(Coded.class, "{n} {code}"), "5 AB",
            Template.of(Coded.class, "[{'#'}\n]?{n} {code|multiline}"), "5 AB",
            Template.ofMap("{n};{c|as:char|without:a-z}"), "5;",
            Template.ofMap("{n|as:URI};{c|without:a-z|length:1}"), "5;");
    cases.forEach(
        (template, line) -> {
          assertThrows(TemplateParseException.class, () -> lines(template, line + ending));
          assertThrows(TemplateParseException.class, () -> read(template, line + ending));
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1;a\r\n2;b\r\n", "1;a\n2;b\n", "1;a\n2;b", "1;a\r2;b\r\r", "1;a\r\n2;b\n"})
  void aNestedPatternGetsItsOwnLineEnds(String file) throws IOException {
    List<Row> rows = List.of(new Row(1, "a"), new Row(2, "b"));
    assertEquals(new Table(rows), read(Template.of(Table.class, "[{rows}]*"), file));
    assertEquals(rows, lines(Template.of(Row.class), file));
  }

  @Test
  void aValueOfSeveralLinesGetsNoReturnThatTheFileLacks() throws IOException {
    assertEquals(
        Map.of("a", "x\ny", "n", 1),
        read(Template.ofMap("{a|multiline}\r\n{n|as:int}"), "x\ny\n1\n"));
  }

  @Test
  void aConverterGetsTheLineBreakThatItNeeds() throws IOException {
    Template<Key> keys = Template.of(Key.class, "{n} {block}");
    Key key = new Key(1, Block.of("<a>\n"));
    keys.write(folder.resolve("key"), key);
    assertEquals(key, keys.read(folder.resolve("key")));
  }

  @Test
  void paddingThatAnEditorTrimmedIsForgivenInFilesAlone() throws IOException {
    Template<Map<String, ?>> items = Template.ofMap("{id:04|as:int}{name:<10}");
    assertEquals(
        List.of(Map.of("id", 7, "name", "Ink"), Map.of("id", 8, "name", "")),
        lines(items, "0007Ink\n0008\n"));
    assertEquals(Map.of("id", 7, "name", "Ink"), read(items, "0007Ink\n"));
    assertEquals(Optional.empty(), items.tryParse("0007Ink"));
    assertThrows(TemplateParseException.class, () -> lines(items, "007\n"));
  }

  @Test
  void soAreBlankColumnsAndLiteralsAtTheEndOfAnyLine() throws IOException {
    Template<Map<String, ?>> template =
        Template.ofMap("{a:<4}{b:>3} {day:yyMMdd|as:LocalDate|none:'      '}  \nnote: {note}");
    assertEquals(Map.of("a", "x", "b", "", "note", ""), read(template, "x\nnote:\n"));
    // Blanks before a value are not what an editor trims.
    assertThrows(TemplateParseException.class, () -> read(template, "x   y\nnote:\n"));
    assertThrows(TemplateParseException.class, () -> lines(Template.ofMap("{a} {b}"), "ann\n"));
  }

  @Test
  void aTrimmedLineDoesNotHideALaterError() {
    Template<Map<String, ?>> template = Template.ofMap("{a:<4}\n{n|as:int}");
    assertEquals(
        2, assertThrows(TemplateParseException.class, () -> read(template, "x\ny\n")).line());
  }

  @Test
  void aCodingKeepsALineFromBeingBlank() throws IOException {
    Template<Map<String, ?>> notes = Template.ofMap("{note|csv}");
    List<Map<String, ?>> values =
        List.of(Map.of("note", ""), Map.of("note", " "), Map.of("note", "x"));
    Path file = folder.resolve("notes");
    notes.writeLines(file, values);
    assertEquals("\"\"\n\" \"\nx\n", Files.readString(file));
    assertEquals(values, lines(notes, Files.readString(file)));
  }

  @Test
  void aPaddedValueKeepsTheLineBreakBeforeItsPadding() throws IOException {
    Template<String> padded = Template.of(String.class, "{0:<4}");

    assertEquals("b\n", TextFile.read(padded, "b\n  \n"));
    assertEquals("b", TextFile.read(padded, "b\n\n\n"));
  }
}
