package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static templatia.acceptance.contract.Checks.invalid;
import static templatia.acceptance.contract.Checks.mismatch;

import java.beans.ConstructorProperties;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateOption;

/** Classes that are built through the constructor that takes their fields. */
class ImmutableClassesTest {
  static final class Endpoint {
    final String host;
    final int port;

    Endpoint(String host) {
      this(80, host);
    }

    private Endpoint(int port, String host) {
      if (port == 0) {
        throw new IllegalArgumentException("port 0 is reserved");
      }
      this.host = host;
      this.port = port;
    }
  }

  static final class Person {
    final String first;
    final String last;
    final List<String> tags;

    @ConstructorProperties({"last", "tags", "first"})
    Person(String family, Collection<String> labels, String given) {
      this.first = given;
      this.last = family;
      this.tags = List.copyOf(labels);
    }
  }

  static final class Span {
    final int from;
    final int to;

    Span(int to, int from) {
      this.from = from;
      this.to = to;
    }

    @Override
    public String toString() {
      return from + ".." + to;
    }
  }

  static final class Version {
    final int major;
    final int minor;

    private Version(int major, int minor) {
      this.major = major;
      this.minor = minor;
    }

    static Version parse(String text) {
      return new Version(text.charAt(1) - '0', text.charAt(3) - '0');
    }

    @Override
    public String toString() {
      return "v" + major + "." + minor;
    }
  }

  static class Entity<I> {
    final I id;

    Entity(I id) {
      this.id = id;
    }
  }

  static final class Series extends Entity<Long> {
    final List<String> names;
    final List<Integer> counts;
    final Optional<Endpoint> source;

    Series(List<Integer> counts, Optional<Endpoint> source, Long id, List<String> names) {
      super(id);
      this.names = names;
      this.counts = counts;
      this.source = source;
    }
  }

  @SuppressWarnings("ClassCanBeStatic") // Its constructor is to take an enclosing instance.
  final class Inner {
    final String name;

    Inner(String name) {
      this.name = name;
    }
  }

  record Release(Version version) {}

  @Test
  void typesThatDifferTellTheParametersApart() {
    Template<Endpoint> template = Template.of(Endpoint.class, "{host}:{port}");
    Endpoint read = template.parse("db:5432");
    assertEquals("db", read.host);
    assertEquals(5432, read.port);
    assertEquals("db:80", template.render(new Endpoint("db")));
    assertEquals(7, Template.of(Endpoint.class).parse("host = a\nport = 7").port);
  }

  @Test
  void theConstructorMayRefuse() {
    mismatch(Template.of(Endpoint.class, "{host}:{port}"), "db:0", "port 0 is reserved");
  }

  @Test
  void constructorPropertiesNameTheParameters() {
    Template<Person> template = Template.of(Person.class, "{first} {last} ({tags})");
    Person read = template.parse("Ada Byron (a,b)");
    assertEquals(
        List.of("Ada", "Byron", List.of("a", "b")), List.of(read.first, read.last, read.tags));
    assertEquals("Ada Byron (a,b)", template.render(read));
  }

  @Test
  void inheritedFieldsAndTypeArgumentsCount() {
    Template<Series> template =
        Template.of(Series.class, "{id} {names} {counts}[ {source.host}:{source.port}]?");
    Series read = template.parse("7 a,b 1,2 db:80");
    assertEquals(
        List.of(7L, List.of("a", "b"), List.of(1, 2), 80),
        List.of(read.id, read.names, read.counts, read.source.orElseThrow().port));
    assertEquals("7 a,b 1,2 db:80", template.render(read));
    assertEquals(Optional.empty(), template.parse("7 a 1").source);
  }

  @Test
  void theOrderIsNeverGuessed() {
    invalid(() -> Template.of(Span.class, "{from}-{to}"), "Span", "-parameters");
  }

  @Test
  void aOneWayTemplateNeedsNoConstructor() {
    Template<Span> template = Template.of(Span.class, "{from}-{to}", TemplateOption.RENDER_ONLY);
    assertEquals("1-2", template.render(new Span(2, 1)));
  }

  @Test
  void textMethodsComeFirst() {
    assertEquals(2, Template.of(Release.class, "{version}").parse("v1.2").version().minor);
  }

  @Test
  void anInnerClassCannotBeMade() {
    invalid(() -> Template.of(Inner.class, "{name}"), "Inner has no constructor");
  }
}
