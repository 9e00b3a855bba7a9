package templatia.converters.net.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;

class UriTest {
  private static final String BAD_PATH =
      "its path would not read back as a path; begin it with a single / or with ./";
  private static final List<String> EXAMPLES =
      List.of(
          "ldap://[2001:db8::7]/c=GB?objectClass?one",
          "mailto:John.Doe@example.com",
          "urn:oasis:names:specification:docbook:dtd:xml:4.1.2",
          "HTTP://u@Example.com:080/a%2fb/é?q#f",
          "http://a",
          "http://a/",
          "http://a/b:c",
          "http://a//b",
          "http://a_b/",
          "file:///a/",
          "file:/.//a",
          "//g",
          "../g",
          "./a:b",
          "g",
          "?y",
          "#s",
          "");

  private final Checked<URI> uri = new Checked<>(new UriConverter());

  @Test
  void keepsTheSpelling() {
    EXAMPLES.forEach(uri::rewrites);
  }

  @Test
  void saysWhereTheTextGoesWrongWithoutEchoingIt() {
    uri.rejects("illegal character in path, at character 3", "/a b", "/a|b");
    uri.rejects("malformed escape pair, at character 2", "/%zz");
    uri.rejects("expected scheme name, at character 1", ":a");
    assertFalse(uri.reasonAgainst("http://[::1.2.3.99999999999]/").contains("99999"));
  }

  @Test
  void refusesAPathThatWouldReadAsAScheme() {
    uri.refuses(BAD_PATH, URI.create("http://a/").relativize(URI.create("http://a/b:c")));
  }

  @Test
  void aDerivedUriComesBackOrIsRefused() {
    for (String first : EXAMPLES) {
      for (String second : EXAMPLES) {
        URI base = URI.create(first);
        URI other = URI.create(second);
        for (URI derived : List.of(base.resolve(other), base.relativize(other), base.normalize())) {
          String text = derived.toString();
          try {
            assertEquals(text, uri.write(derived));
          } catch (IllegalArgumentException refused) {
            assertEquals(BAD_PATH, refused.getMessage());
            assertNotEquals(derived, uri.converter().parseOrNull(text, 0, text.length()));
          }
        }
      }
    }
  }
}
