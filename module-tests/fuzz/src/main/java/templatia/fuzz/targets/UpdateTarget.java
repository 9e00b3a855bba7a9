package templatia.fuzz.targets;

import static templatia.api.TemplateOption.COMMENTS;
import static templatia.api.TemplateOption.IGNORE_UNKNOWN;
import static templatia.api.TemplateOption.LOOSE_SPACES;
import static templatia.fuzz.targets.Checks.requireEqual;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;

/** Any two texts of a layout or a pattern: the first is updated to the value of the second. */
final class UpdateTarget implements Target {
  record Db(String host, Optional<Integer> port) {}

  record Conf(Optional<String> a, List<String> b, Optional<Db> db, Map<String, String> m) {}

  private record Case(Template<?> template, String first, String second) {}

  private static final List<Case> CASES =
      List.of(
          typed(
              TemplateOption.INI,
              "a = 'x' ; c\nb = 1\nb = 2\n[db]\nhost: h\n[m]\nk = v\n  w\n",
              "b = 2,3\n[db]\nhost = i\nport = 1"),
          typed(
              TemplateOption.PROPERTIES,
              "# c\na : x\\\n y\r\nm.k=\\u00e9\nb 1,2",
              "db.host=h\nb=2"),
          typed(TemplateOption.DOTENV, "export A='x\ny' # c\nM_k=\"\\$\"\n", "A=z\nDB_HOST=h"),
          typed(TemplateOption.LOGFMT, "a=\"x y\" flag m.k=v", "b=1,2 db.host=h"),
          typed(TemplateOption.CSV, "a;b;z\r\n\"x\";1,2;\"\"\"\"\r\n", "a,b\ny,2"),
          untyped(TemplateOption.INI, "k\n[s]\nk = 1\nk = 2 # c\n", "[t]\nk = 3\n[s]\nk = 2"),
          untyped(TemplateOption.PROPERTIES, "k=1\nk=2\\", "j=\\ 3"),
          untyped(TemplateOption.DOTENV, "K=1 # c\nK=`2`", "J=\"\\n\""),
          untyped(TemplateOption.LOGFMT, "k=1 j", "j=\"\\n\""),
          new Case(
              Template.ofMap("[{all.ip} {all.names|sep:' '}\n]*", LOOSE_SPACES, COMMENTS),
              "# c\n1\ta  b # d\r\n2 c\n",
              "2 c\n3 d\n"),
          new Case(
              Template.ofMap("[{user|url}@]?{host}[:{port|as:int}]?[?{q|kv:=|sep:&|url}]?"),
              "%41@h:+1?a=%42&c=d",
              "h?c=e"));

  private static Case typed(TemplateOption layout, String first, String second) {
    return new Case(Template.of(Conf.class, layout, IGNORE_UNKNOWN), first, second);
  }

  private static Case untyped(TemplateOption layout, String first, String second) {
    return new Case(Template.mapBuilder().options(layout).build(), first, second);
  }

  @Override
  public List<byte[]> seeds() {
    return CASES.stream()
        .map(one -> Input.of(List.of(CASES.indexOf(one)), one.first, one.second))
        .toList();
  }

  @Override
  public void run(byte[] bytes) throws IOException {
    Input input = new Input(bytes);
    check(input.oneOf(CASES).template, input.text(), input.text());
  }

  private static <T> void check(Template<T> template, String text, String other)
      throws IOException {
    if (!Checks.isWellFormed(text) || !Checks.isWellFormed(other)) {
      return;
    }
    T old;
    T value;
    try {
      old = template.reader().read(new StringReader(text));
      value = template.reader().read(new StringReader(other));
    } catch (TemplateParseException mismatch) {
      Checks.requireIntended(mismatch);
      return;
    }
    requireEqual(text, template.update(text, old), "Nothing changed, nothing touched", template);
    try {
      String updated = template.update(text, value);
      T back = template.reader().read(new StringReader(updated));
      // In a map, an empty collection and no key have one text.
      Checks.require(
          back.equals(value) || template.render(back).equals(template.render(value)),
          "An update reads back",
          template,
          text,
          updated);
    } catch (TemplateRenderException refused) {
      Checks.requireIntended(refused);
    }
  }
}
