package templatia.acceptance.limits;

import java.util.List;
import templatia.api.Templated;

/** Types whose text can be read in very many ways. */
final class Grammars {
  private Grammars() {}

  record Five(String a, String b, String c, String d, String e) {}

  record Numbers(List<Integer> values) {}

  record Words(List<String> values) {}

  sealed interface Sum {}

  sealed interface Product extends Sum {}

  sealed interface Atom extends Product {}

  @Templated("{left}+{right}")
  record Plus(Product left, Sum right) implements Sum {}

  @Templated("{left}-{right}")
  record Minus(Product left, Sum right) implements Sum {}

  @Templated("{left}*{right}")
  record Times(Atom left, Product right) implements Product {}

  @Templated("({inner})")
  record Brackets(Sum inner) implements Atom {}

  record Digits(int value) implements Atom {}

  sealed interface Nest {}

  @Templated("[{items}]")
  record Branch(List<Nest> items) implements Nest {}

  record Tip(int value) implements Nest {}

  sealed interface Event {}

  @Templated("{who} said {what} at {where}: opened")
  record Opened(String who, String what, String where) implements Event {}

  @Templated("{who} said {what} at {where}: closed")
  record Closed(String who, String what, String where) implements Event {}

  @Templated("{who} said {what} at {where}: failed with {code}")
  record Failed(String who, String what, String where, int code) implements Event {}
}
