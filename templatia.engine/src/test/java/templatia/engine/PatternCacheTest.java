package templatia.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateOption;

class PatternCacheTest {
  record Endpoint(String host, int port) {}

  /** It uses nothing but the JDK, so a loader without a parent can load it. */
  public enum Guest {
    ANN
  }

  public record Seat(int row) {}

  @Test
  void thePatternAndTheSetOfOptionsAreTheKey() {
    String pattern = "x{host}:{port}";
    Template<Endpoint> plain = Template.of(Endpoint.class, pattern);
    assertSame(plain, Template.of(Endpoint.class, String.join("", "x{host}", ":{port}")));
    Template<Endpoint> lenient =
        Template.of(Endpoint.class, pattern, TemplateOption.IGNORE_CASE, TemplateOption.STRICT);
    assertSame(
        lenient,
        Template.of(Endpoint.class, pattern, TemplateOption.STRICT, TemplateOption.IGNORE_CASE));
    assertEquals(new Endpoint("a", 1), lenient.parse("Xa:1"));
    assertEquals(Optional.empty(), plain.tryParse("Xa:1"));
    assertEquals(Map.of("host", "a", "port", "1"), Template.ofMap(pattern).parse("xa:1"));
    assertSame(Template.ofMap(pattern), Template.ofMap(pattern));
    assertSame(
        Template.of(Endpoint.class, TemplateOption.STRICT),
        Template.of(Endpoint.class, TemplateOption.STRICT));
  }

  @Test
  void aFloodOfPatternsEvictsOnlyThoseNotInUse() {
    PatternCache cache = new PatternCache(null);
    TemplateOption[] none = {};
    Template<?> idle = cache.get("idle {a}", none);
    Template<?> busy = cache.get("busy {a}", none);
    for (int i = 0; i < 600; i++) {
      assertEquals(i + " {a}", cache.get(i + " {a}", none).pattern());
      assertSame(busy, cache.get("busy {a}", none));
    }
    assertNotSame(idle, cache.get("idle {a}", none));
  }

  @Test
  void aNullPatternIsRefused() {
    assertThrows(NullPointerException.class, () -> Template.of(Endpoint.class, (String) null));
    assertThrows(NullPointerException.class, () -> Template.ofMap(null));
  }

  @Test
  void noLoaderIsHeldByATypeOrByARenderedValue() throws Exception {
    WeakReference<ClassLoader> loader = useForeignClass();
    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
    }
    assertNull(loader.get());
  }

  private static WeakReference<ClassLoader> useForeignClass() throws Exception {
    URL classes = Guest.class.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes}, null)) {
      Object ann = Template.of(loader.loadClass(Guest.class.getName()), "<{0}>").parse("<ANN>");
      assertEquals("hello ANN", Template.ofMap("hello {guest}").render(Map.of("guest", ann)));
      Object seat = Template.of(loader.loadClass(Seat.class.getName()), "{row}").parse("7");
      assertEquals("row 7", Template.ofMap("row {seat.row}").render(Map.of("seat", seat)));
      return new WeakReference<>(loader);
    }
  }
}
