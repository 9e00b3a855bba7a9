package templatia.engine.run.trace;

import java.util.List;
import templatia.api.Templated;

/** Types to trace. */
final class Grammars {
  private Grammars() {}

  @Templated("{host}[:{port|default:5432}]?/{database}")
  record DbUrl(String host, int port, String database) {}

  @Templated("{values} end={last}")
  record Numbers(List<Integer> values, int last) {}

  sealed interface Json {}

  @Templated("{'{'}{members}{'}'}")
  record Obj(List<Member> members) implements Json {}

  @Templated("{key|quoted}:{value}")
  record Member(String key, Json value) {}

  @Templated("[{items}]")
  record Arr(List<Json> items) implements Json {}

  @Templated("{value|quoted}")
  record Str(String value) implements Json {}

  record Num(long value) implements Json {}

  record Bool(boolean value) implements Json {}

  @Templated("null")
  record Null() implements Json {}

  /** Its variants begin alike, so the matcher goes back often, and comes to remember calls. */
  sealed interface Sum {}

  @Templated("{left}+{right}")
  record Add(Term left, Sum right) implements Sum {}

  @Templated("{left}-{right}")
  record Subtract(Term left, Sum right) implements Sum {}

  sealed interface Term extends Sum {}

  @Templated("({inner})")
  record Group(Sum inner) implements Term {}

  record AsciiDigits(int value) implements Term {}
}
