package templatia.acceptance.updates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.acceptance.layouts.LayoutChecks.refused;
import static templatia.api.TemplateOption.COMMENTS;
import static templatia.api.TemplateOption.CSV;
import static templatia.api.TemplateOption.DOTENV;
import static templatia.api.TemplateOption.IGNORE_UNKNOWN;
import static templatia.api.TemplateOption.INI;
import static templatia.api.TemplateOption.LOGFMT;
import static templatia.api.TemplateOption.PROPERTIES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.Templated;

/** An update looks like what the file's owner would have typed. */
class AsTypedTest {
  enum Mode {
    READ_ONLY,
    READ_WRITE
  }

  record Priced(int id, int price) {}

  record Service(String execStart, Optional<String> user) {}

  record Unit(Service service) {}

  record Remote(String url) {}

  record Git(Map<String, Remote> remote) {}

  record Plain(
      Optional<String> username, List<String> tags, Optional<Mode> mode, Optional<Duration> ttl) {}

  record Key(String apiKey, Optional<String> user) {}

  record Db(String host, int port, Optional<String> note) {}

  record App(Optional<Db> db) {}

  record Note(Optional<String> text) {}

  record Notes(int id, Optional<Note> first, Map<String, Note> others) {}

  sealed interface Change {}

  @Templated("add {id} {n}")
  record Added(String id, int n) implements Change {}

  @Templated("del {id} {n}")
  record Deleted(String id, int n) implements Change {}

  @Templated("{a|csv};{b|csv}")
  record Cells(String a, String b) {}

  record Celled(Cells cells) {}

  record Login(Optional<Remote> user) {}

  record NotedRow(int id, Optional<Note> first) {}

  @TempDir Path folder;

  private static <T> void becomes(Template<T> template, String before, String after) {
    assertEquals(after, template.update(before, template.parse(after)));
  }

  private String rows(Priced... now) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), "id,price,owner\n1,10,ann\n2,20,bob\n3,30,cy\n");
    Template.of(Priced.class, CSV, IGNORE_UNKNOWN).updateLines(file, old -> List.of(now));
    return Files.readString(file).replace("id,price,owner\n", "").replace('\n', ' ');
  }

  @Test
  void aRowThatMovesAndChangesTakesItsOtherColumnsAlong() throws IOException {
    assertEquals(
        "3,31,cy 2,21,bob 1,11,ann ",
        rows(new Priced(3, 31), new Priced(2, 21), new Priced(1, 11)));
    assertEquals(
        "2,20,bob 3,30,cy 1,99,ann ",
        rows(new Priced(2, 20), new Priced(3, 30), new Priced(1, 99)));
    assertEquals(
        "1,10,ann 3,30,cy 9,20, ", rows(new Priced(1, 10), new Priced(3, 30), new Priced(9, 20)));
  }

  @Test
  void aRecordIsKnownByItsValuesWhateverPartsThem() throws IOException {
    record Count(String name, int n) {}
    Path file =
        Files.writeString(
            folder.resolve("a"), "name,n,note\nAnn Lee,1,of Lee\nAnn Ray,2,of Ray\nBob,3,of Bob\n");
    Template.of(Count.class, CSV, IGNORE_UNKNOWN)
        .updateLines(file, old -> List.of(new Count("Bob", 4), old.get(0), old.get(1)));
    assertEquals(
        "name,n,note\nBob,4,of Bob\nAnn Lee,1,of Lee\nAnn Ray,2,of Ray\n", Files.readString(file));

    Files.writeString(file, "a=1 # of a\nb=2 # of b\n");
    Template.of(Count.class, "{name}={n}", COMMENTS)
        .updateLines(file, old -> List.of(new Count("b", 3), new Count("a", 4)));
    assertEquals("b=3 # of b\na=4 # of a\n", Files.readString(file));

    record Tagged(Optional<String> tag, int id) {}
    Files.writeString(file, "id=1 note=one\nid=2 note=two\nid=3 note=three\n");
    Template.of(Tagged.class, LOGFMT, IGNORE_UNKNOWN)
        .updateLines(file, old -> List.of(new Tagged(Optional.of("a"), 3), old.get(0), old.get(1)));
    assertEquals("id=3 note=three tag=a\nid=1 note=one\nid=2 note=two\n", Files.readString(file));
  }

  @Test
  void variantsShareTheColumnThatTellsThemApart() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a"), "add a 1 # of a\ndel b 2 # of b\nadd c 3 # of c\n");
    Template.of(Change.class, COMMENTS)
        .updateLines(
            file, old -> List.of(new Added("c", 4), new Deleted("b", 5), new Added("a", 6)));
    assertEquals("add c 4 # of c\ndel b 5 # of b\nadd a 6 # of a\n", Files.readString(file));
  }

  @Test
  void aBareCommaInAnotherPartStays() {
    becomes(Template.of(Celled.class, PROPERTIES), "cells=a,b;c", "cells=a,b;d");
  }

  @Test
  void rowsThatAreNumberedAnewStayWhereTheyAre() throws IOException {
    assertEquals(
        "2,10,ann 3,20,bob 4,30,cy ",
        rows(new Priced(2, 10), new Priced(3, 20), new Priced(4, 30)));
    assertEquals(
        "1,20,ann 2,10,bob 3,30,cy ",
        rows(new Priced(1, 20), new Priced(2, 10), new Priced(3, 30)));
  }

  @Test
  void aUnitOfSystemd() {
    Template<Unit> units = Template.of(Unit.class, INI);
    String unit = "[Service]\nExecStart=/bin/app \\\n    --port=80\n";
    assertEquals("/bin/app \\\n--port=80", units.parse(unit).service().execStart());
    becomes(units, unit, "[Service]\nExecStart=/bin/new\nUser=www\n");
  }

  @Test
  void aSectionOfGitComesAndGoes() {
    Template<Git> git = Template.of(Git.class, INI);
    String origin = "[remote \"origin\"]\n\turl = a\n";
    becomes(git, origin, origin + "\n[remote \"MyFork\"]\n\turl = b\n");
    becomes(git, origin + "# old\n[remote \"b\"]\n\turl = b\n", origin + "# old\n");
  }

  @Test
  void noValueComesWhereAShellWouldRunIt() {
    Template<Key> keys = Template.of(Key.class, DOTENV);
    becomes(keys, "API_KEY=   # fill in\n", "API_KEY=date   # fill in\n");
    becomes(keys, "API_KEY= \n", "API_KEY=date \n");
    becomes(keys, "API_KEY= old\n", "API_KEY=date\n");
    becomes(keys, "API_KEY= old\n", "API_KEY= old\nUSER=date\n");
    becomes(keys, "API_KEY = old\n", "API_KEY = new\nUSER = ann\n");
  }

  @Test
  void aRecordIsFilledIntoTheLinesThatWaitForIt() {
    becomes(
        Template.of(App.class, INI),
        "[db]\n; the host\nHOST = ; fill in\nnote =\nPORT = ; 1-65535\n",
        "[db]\n; the host\nHOST = h ; fill in\nnote =\nPORT = 1 ; 1-65535\n");
    becomes(
        Template.of(App.class, DOTENV),
        "export DB_PORT=\n",
        "export DB_PORT=1\nexport DB_HOST=h\n");
  }

  @Test
  void aRecordWithoutAnyTextIsRefusedAndNotDropped() {
    Note empty = new Note(Optional.empty());
    Template<Notes> notes = Template.of(Notes.class, INI);
    refused(() -> notes.update("id = 1", new Notes(1, Optional.of(empty), Map.of())), "as absent");
    refused(
        () ->
            Template.of(Login.class, INI)
                .update("[user]\nurl =", new Login(Optional.of(new Remote("")))),
        "as absent");
    refused(
        () -> notes.update("id = 1", new Notes(1, Optional.empty(), Map.of("a", empty))),
        "as absent");
    refused(
        () -> Template.of(NotedRow.class, CSV).update("id\n1", new NotedRow(1, Optional.of(empty))),
        "as absent");
  }

  @Test
  void theFirstRowKeepsTheSeparatorThatEndsTheOthers() throws IOException {
    Template<Priced> prices = Template.of(Priced.class, CSV);
    Path file = Files.writeString(folder.resolve("a.csv"), "id,price\n1,10,\n2,20\n3,30,\n");
    prices.updateLines(file, old -> old.subList(1, 3));
    assertEquals("id,price\n2,20,\n3,30,\n", Files.readString(file));
    prices.updateLines(file, old -> List.of(new Priced(0, 5), old.get(0), old.get(1)));
    assertEquals("id,price\n0,5,\n2,20,\n3,30,\n", Files.readString(file));

    Files.writeString(file, "sep=;\n");
    refused(() -> prices.updateLines(file, old -> List.of(new Priced(0, 5))), "header");
  }

  @Test
  void properties() {
    Template<Plain> plain = Template.of(Plain.class, PROPERTIES);
    becomes(plain, "username=a\nuser.name=b\n", "username=c\nuser.name=b\n");
    assertEquals(Optional.of("a"), plain.parse("username=a\nuser.name=b").username());
    becomes(plain, "tags = a, \\\r\n  b, \\\r\n  c\r\n", "tags = a, \\\r\n  b, \\\r\n  c, d\r\n");
    becomes(plain, "username = a \\\n  b \\\n  c", "username = x \\\n  b \\\n  c");
    becomes(plain, "mode=read_only", "mode=read_write");
  }

  @Test
  void errorsNameTheRemedy() {
    assertSays(Template.of(Plain.class, PROPERTIES), "ttl=30s", "format = \"short\"");
    assertSays(Template.of(Plain.class, PROPERTIES), "[db]", "option INI");
    assertSays(
        Template.of(Remote.class, INI, IGNORE_UNKNOWN),
        "[db]\nurl=a",
        "The section \"db\" has \"url\"");
    assertSays(
        Template.of(Plain.class, LOGFMT, IGNORE_UNKNOWN), "panic: runtime error", "no key=value");
  }

  private static void assertSays(Template<?> template, String text, String words) {
    String problem =
        assertThrows(TemplateParseException.class, () -> template.parse(text)).problem();
    assertTrue(problem.contains(words), problem);
  }
}
