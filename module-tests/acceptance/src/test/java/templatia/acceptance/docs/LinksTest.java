package templatia.acceptance.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Links inside the manual lead somewhere, and the README leads to every page. */
class LinksTest {
  private static final String PAGES = "templatia.acceptance.docs.ExamplesTest#pages";
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");

  @ParameterizedTest
  @MethodSource(PAGES)
  void linksLeadToAFileAndAHeading(String page) throws IOException {
    Path file = ExamplesTest.ROOT.resolve(page);
    String prose = Files.readString(file).replaceAll("(?s)```.*?```|`[^`]*`", "");
    List<String> broken = new ArrayList<>();
    for (Matcher link = LINK.matcher(prose); link.find(); ) {
      Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
      String anchor = link.group(2);
      if (!Files.exists(target) || (anchor != null && !anchors(target).contains(anchor))) {
        broken.add(link.group());
      }
    }
    assertEquals(List.of(), broken, page);
  }

  @ParameterizedTest
  @MethodSource(PAGES)
  void readmeLeadsToThePage(String page) throws IOException {
    String readme = Files.readString(ExamplesTest.ROOT.resolve("README.md"));
    assertTrue(page.equals("README.md") || readme.contains("](" + page + ")"), page);
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", ""))
        .map(heading -> heading.strip().replace(' ', '-'))
        .toList();
  }
}
