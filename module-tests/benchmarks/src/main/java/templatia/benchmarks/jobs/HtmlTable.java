package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import com.samskivert.mustache.Mustache;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import gg.jte.resolve.ResourceCodeResolver;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import templatia.api.Template;
import templatia.api.TemplateOption;

/** A page with escaping, a loop and a condition. It is public for the code that jte generates. */
public final class HtmlTable {
  public record Row(int id, String name, String note, int stock, boolean sale) {}

  public record Page(String title, List<Row> rows) {}

  private static final int ROWS = 50;
  private static final String PATTERN =
      "<h1>{title}</h1><table>[<tr><td>{rows.id}</td><td>{rows.name}</td><td>{rows.note}</td>"
          + "<td>{rows.stock}</td><td>{if rows.sale}<b>Sale</b>{/if}</td></tr>]*</table>";
  private static final String MUSTACHE =
      "<h1>{{title}}</h1><table>{{#rows}}<tr><td>{{id}}</td><td>{{name}}</td><td>{{note}}</td>"
          + "<td>{{stock}}</td><td>{{#sale}}<b>Sale</b>{{/sale}}</td></tr>{{/rows}}</table>";

  private HtmlTable() {}

  static Work<Page> rendering() {
    Template<Page> template =
        Template.builder(Page.class)
            .pattern(PATTERN)
            .escape("html")
            .options(TemplateOption.RENDER_ONLY)
            .build();
    TemplateEngine jte =
        TemplateEngine.create(new ResourceCodeResolver("jte"), classDirectory(), ContentType.Html);
    return new Work<>(Samples.of(16, HtmlTable::page))
        .with(TEMPLATIA, template::render)
        .with("JMustache", Mustache.compiler().compile(MUSTACHE)::execute)
        .with("jte", page -> byJte(jte, page));
  }

  /** Beside this module's own classes, so that a clean build removes it. */
  private static Path classDirectory() {
    try {
      return Path.of(HtmlTable.class.getResource("/jte").toURI())
          .getParent()
          .resolveSibling("jte-classes");
    } catch (URISyntaxException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static Page page(Samples some) {
    List<Row> rows = new ArrayList<>();
    for (int id = 1; id <= ROWS; id++) {
      String note =
          some.words(2, 6, some.oneOf(" ", " ", " ", " & ")) + some.oneOf("", "", "", " <5");
      rows.add(
          new Row(id, some.words(1, 3, " "), note, some.number(0, 9999), some.number(0, 3) == 0));
    }
    return new Page(some.words(2, 4, " "), rows);
  }

  private static String byJte(TemplateEngine jte, Page page) {
    StringOutput out = new StringOutput();
    jte.render("table.jte", page, out);
    return out.toString();
  }
}
