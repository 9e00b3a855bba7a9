package templatia.acceptance.properties;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The reading rules, written down with no thought of speed and none of the engine's code: every
 * reading is tried, in order, and every way to write a value is listed.
 */
final class Naive {
  /** What a text that stands for no value decodes to; null means that it is invalid. */
  static final Object ABSENT = new Object();

  private Naive() {}

  /**
   * How far a reading has come.
   *
   * @param free the free text directly before, without its escapes; else null
   * @param barred the closing literals of the sections that were left out directly before
   */
  record At(
      String text, int position, Map<String, Object> values, String free, List<String> barred) {
    At with(Map<String, Object> others) {
      return new At(text, position, others, free, barred);
    }

    /** Returns null if the name already has another value. */
    At set(String name, Object value) {
      if (values.containsKey(name) && !Objects.equals(values.get(name), value)) {
        return null;
      }
      Map<String, Object> more = new HashMap<>(values);
      more.put(name, value);
      return with(more);
    }
  }

  interface Node {
    boolean read(At at, Predicate<At> rest);

    /** Returns every text that may be written. */
    List<String> write(Map<String, Object> values);

    /**
     * Adds the literals that it can begin or end with; tells whether it can have no text at all.
     */
    boolean edge(boolean first, List<String> literals);
  }

  record Literal(String text, boolean anyCase) implements Node {
    @Override
    public boolean read(At at, Predicate<At> rest) {
      return at.text.regionMatches(anyCase, at.position, text, 0, text.length())
          && rest.test(new At(at.text, at.position + text.length(), at.values, null, List.of()));
    }

    @Override
    public List<String> write(Map<String, Object> values) {
      return List.of(text);
    }

    @Override
    public boolean edge(boolean first, List<String> literals) {
      literals.add(text);
      return false;
    }
  }

  /**
   * A placeholder of one value.
   *
   * @param stops the characters that it cannot hold
   * @param unescaped blanks out what is escaped; gives null for text that is in quotes
   * @param encode gives null for a value that cannot be written
   */
  record Leaf(
      String name,
      boolean shortestFirst,
      boolean guarded,
      String stops,
      UnaryOperator<String> unescaped,
      Function<String, Object> decode,
      Function<Object, String> encode)
      implements Node {

    Leaf named(String other, String moreStops) {
      return new Leaf(other, shortestFirst, guarded, stops + moreStops, unescaped, decode, encode);
    }

    @Override
    public boolean read(At at, Predicate<At> rest) {
      int left = at.text.length() - at.position;
      for (int i = 0; i <= left; i++) {
        int end = at.position + (shortestFirst ? i : left - i);
        String taken = at.text.substring(at.position, end);
        Object value = splitsPair(at.text, end) ? null : decode.apply(taken);
        String plain = unescaped.apply(taken);
        if (value == null
            || (plain != null && plain.chars().anyMatch(c -> stops.indexOf(c) >= 0))) {
          continue;
        }
        String free = guarded && plain != null ? Objects.toString(at.free, "") + plain : null;
        if (free != null && at.barred.stream().anyMatch(free::contains)) {
          continue;
        }
        At next = new At(at.text, end, at.values, free, free == null ? List.of() : at.barred);
        next = name.equals("_") ? next : next.set(name, value == ABSENT ? null : value);
        if (next != null && rest.test(next)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public List<String> write(Map<String, Object> values) {
      String text = encode.apply(values.get(name));
      return text == null ? List.of() : List.of(text);
    }

    @Override
    public boolean edge(boolean first, List<String> literals) {
      return false;
    }
  }

  static boolean splitsPair(String text, int index) {
    return index > 0
        && index < text.length()
        && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
  }

  record Sequence(List<Node> nodes) implements Node {
    @Override
    public boolean read(At at, Predicate<At> rest) {
      return nodes.isEmpty()
          ? rest.test(at)
          : nodes
              .get(0)
              .read(at, next -> new Sequence(nodes.subList(1, nodes.size())).read(next, rest));
    }

    @Override
    public List<String> write(Map<String, Object> values) {
      List<String> texts = List.of("");
      for (Node node : nodes) {
        texts = product(texts, node.write(values));
      }
      return texts;
    }

    @Override
    public boolean edge(boolean first, List<String> literals) {
      for (int i = 0; i < nodes.size(); i++) {
        if (!nodes.get(first ? i : nodes.size() - 1 - i).edge(first, literals)) {
          return false;
        }
      }
      return true;
    }
  }

  private static List<String> product(List<String> heads, List<String> tails) {
    return heads.stream().flatMap(head -> tails.stream().map(tail -> head + tail)).toList();
  }

  /** Goes on without a section, unless the free text before holds a literal that opens it. */
  private static boolean leaveOut(Node body, At at, Predicate<At> rest) {
    List<String> opening = new ArrayList<>();
    body.edge(true, opening);
    List<String> closing = new ArrayList<>(at.barred);
    body.edge(false, closing);
    return (at.free == null || opening.stream().noneMatch(at.free::contains))
        && rest.test(new At(at.text, at.position, at.values, at.free, closing));
  }

  /** An optional section, with the names in it and their defaults. */
  record Optional(Node body, Map<String, Object> defaults) implements Node {
    @Override
    public boolean read(At at, Predicate<At> rest) {
      return body.read(at, rest) || leaveOut(body, at, rest);
    }

    @Override
    public List<String> write(Map<String, Object> values) {
      List<String> texts = new ArrayList<>(defaults.isEmpty() ? List.of() : body.write(values));
      boolean allAbsent = true;
      for (Map.Entry<String, Object> name : defaults.entrySet()) {
        Object value = values.get(name.getKey());
        allAbsent &=
            value == null
                || value.equals(name.getValue())
                || value.equals(List.of())
                || value.equals(Map.of());
      }
      if (allAbsent) {
        texts.add(0, "");
      }
      return texts;
    }

    @Override
    public boolean edge(boolean first, List<String> literals) {
      body.edge(first, literals);
      return true;
    }
  }

  /**
   * A collection whose elements the body reads under the name "".
   *
   * @param separator null for a repeated section
   */
  record Many(
      String name,
      Node body,
      String separator,
      boolean shortestFirst,
      Function<List<Object>, Object> collect)
      implements Node {

    @Override
    public boolean read(At at, Predicate<At> rest) {
      if (separator == null) {
        return more(at, at, List.of(), rest) || leaveOut(body, at, rest);
      }
      return shortestFirst
          ? end(at, at, List.of(), rest) || more(at, at, List.of(), rest)
          : more(at, at, List.of(), rest) || end(at, at, List.of(), rest);
    }

    private boolean more(At start, At at, List<Object> elements, Predicate<At> rest) {
      At from = at.with(Map.of());
      if (separator != null && !elements.isEmpty()) {
        if (!at.text.startsWith(separator, at.position)) {
          return false;
        }
        String free = at.free == null ? null : at.free + separator;
        from = new At(at.text, at.position + separator.length(), Map.of(), free, at.barred);
      }
      return body.read(
          from,
          next -> {
            List<Object> longer = new ArrayList<>(elements);
            longer.add(next.values.get(""));
            if (separator == null && next.position == at.position) {
              return false;
            }
            return shortestFirst
                ? end(start, next, longer, rest) || more(start, next, longer, rest)
                : more(start, next, longer, rest) || end(start, next, longer, rest);
          });
    }

    private boolean end(At start, At at, List<Object> elements, Predicate<At> rest) {
      Object value = collect.apply(at.position == start.position ? List.of() : elements);
      At next = at.with(start.values).set(name, value);
      return next != null && rest.test(next);
    }

    @Override
    public List<String> write(Map<String, Object> values) {
      Object value = values.get(name);
      Collection<?> elements = value instanceof Map<?, ?> map ? map.entrySet() : (List<?>) value;
      List<String> texts = List.of("");
      String before = "";
      for (Object element : elements) {
        texts = product(product(texts, List.of(before)), body.write(Map.of("", element)));
        before = Objects.toString(separator, "");
      }
      return texts;
    }

    @Override
    public boolean edge(boolean first, List<String> literals) {
      body.edge(first, literals);
      return true;
    }
  }

  /**
   * A record with its own pattern.
   *
   * @param make gives null for components that it refuses
   * @param split gives null for a value of another type
   */
  record Nested(
      String name,
      Supplier<Node> body,
      Function<Map<String, Object>, Object> make,
      Function<Object, Map<String, Object>> split)
      implements Node {

    @Override
    public boolean read(At at, Predicate<At> rest) {
      return body.get()
          .read(
              at.with(Map.of()),
              inside -> {
                Object value = make.apply(inside.values);
                At next = value == null ? null : inside.with(at.values).set(name, value);
                return next != null && rest.test(next);
              });
    }

    @Override
    public List<String> write(Map<String, Object> values) {
      Map<String, Object> parts = values.get(name) == null ? null : split.apply(values.get(name));
      return parts == null ? List.of() : body.get().write(parts);
    }

    @Override
    public boolean edge(boolean first, List<String> literals) {
      return body.get().edge(first, literals);
    }
  }

  /** Alternatives, in the order in which they are tried. */
  record Either(List<Node> ways) implements Node {
    @Override
    public boolean read(At at, Predicate<At> rest) {
      return ways.stream().anyMatch(way -> way.read(at, rest));
    }

    @Override
    public List<String> write(Map<String, Object> values) {
      return ways.stream().flatMap(way -> way.write(values).stream()).toList();
    }

    @Override
    public boolean edge(boolean first, List<String> literals) {
      boolean blank = false;
      for (Node way : ways) {
        blank |= way.edge(first, literals);
      }
      return blank;
    }
  }

  /** Takes no text, and gives a name a value: that of a branch, or none. */
  record Given(String name, Object value) implements Node {
    @Override
    public boolean read(At at, Predicate<At> rest) {
      At next = at.set(name, value);
      return next != null && rest.test(next);
    }

    @Override
    public List<String> write(Map<String, Object> values) {
      return Objects.equals(values.get(name), value) ? List.of("") : List.of();
    }

    @Override
    public boolean edge(boolean first, List<String> literals) {
      return true;
    }
  }
}
