package templatia.converters.net.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import templatia.api.TypeConverter;
import templatia.converters.net.Cidr;

class ProvidersTest {
  private static final List<String> SEEDS =
      List.of(
          "192.0.2.1",
          "2001:db8::1%2",
          "::ffff:1.2.3.4",
          "1:2:3:4:5:6:7:8",
          "[::1]:80",
          "db.a:80",
          "10.0.0.0/8",
          "fe80::/10",
          "00:00:5e:00:53:01",
          "0000.5e00.5301",
          "http://[::1%2]/a?b");
  private static final String EDITS = "0129afFgx:::..%/[]-_ |é";

  @Test
  void theModulePathAndTheClassPathOfferTheSameConverters() throws URISyntaxException {
    Path classes = Path.of(Cidr.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ModuleDescriptor module =
        ModuleFinder.of(classes).find("templatia.converters.net").orElseThrow().descriptor();
    assertEquals(
        module.provides().iterator().next().providers(),
        converters().stream().map(converter -> converter.getClass().getName()).toList());
    assertEquals(7, converters().stream().map(TypeConverter::type).distinct().count());
    assertEquals(
        List.of("templatia.converters.net"),
        module.exports().stream().map(ModuleDescriptor.Exports::source).toList());
  }

  @Test
  void damagedTextIsReadAndComesBackOrIsRejectedWithAClause() {
    Random random = new Random(4291);
    List<TypeConverter<?>> converters = converters();
    for (int round = 0; round < 5000; round++) {
      StringBuilder text = new StringBuilder(SEEDS.get(random.nextInt(SEEDS.size())));
      for (int edits = random.nextInt(3); edits >= 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        int letter = random.nextInt(EDITS.length());
        text.replace(
            at, at + random.nextInt(3), EDITS.substring(letter, letter + random.nextInt(2)));
      }
      for (TypeConverter<?> converter : converters) {
        check(new Checked<>(converter), text.toString());
      }
    }
  }

  private static <T> void check(Checked<T> checked, String text) {
    if (checked.converter().parseOrNull(text, 0, text.length()) != null) {
      checked.write(checked.read(text));
    } else {
      String reason = checked.reasonAgainst(text);
      assertTrue(Character.isLowerCase(reason.charAt(0)) || reason.startsWith("IPv"), reason);
    }
  }

  private static List<TypeConverter<?>> converters() {
    List<TypeConverter<?>> converters = new ArrayList<>();
    for (TypeConverter<?> converter : ServiceLoader.load(TypeConverter.class)) {
      converters.add(converter);
    }
    return converters;
  }
}
