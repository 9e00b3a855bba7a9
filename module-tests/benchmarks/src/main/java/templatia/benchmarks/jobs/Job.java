package templatia.benchmarks.jobs;

import java.util.function.Supplier;

/** What is measured. A new job is a class that makes its {@link Work}, and a line here. */
public enum Job {
  URL_PARSE("Parse a connection string", Urls::parsing),
  URL_RENDER("Render it", Urls::rendering),
  ACCESS_PARSE("Parse an access-log line", AccessJobs::parsing),
  ACCESS_RENDER("Render it", AccessJobs::rendering),
  SYSLOG("Parse a syslog line with an optional section", Syslog::parsing),
  VARIANTS("Parse a sealed type of five variants", Commands::parsing),
  LIST("Parse a list of 1,000 numbers", Numbers::parsing),
  SETTINGS("Parse eight lines of settings", Settings::parsing),
  COLUMNS("Parse 80 columns into a map", WideRows::parsing),
  JSON("Parse 25 kB of JSON by a grammar of sealed records", JsonTrees::parsing),
  TWENTY("Parse with twenty templates in turn", ManyTemplates::parsing),
  MISMATCH("`tryParse` on bad access-log lines", AccessJobs::mismatches),
  NEAR_MISS("`tryParse` of a near miss: five free texts, 10 kB", NearMisses::parsing),
  SCAN_LITERAL("`scan` a log for a pattern that begins with a literal, per line", Searches::logins),
  SCAN_ADDRESS("`scan` it for IPv4 addresses, per line", Searches::addresses),
  LINES_ONE("`lines` of an access log, one core", () -> AccessJobs.lines(false)),
  LINES_TWO("`lines` of an access log, two cores", () -> AccessJobs.lines(true)),
  LINES_CODED("`lines` with `csv` codings, a decimal, a date and a double", CodedRows::lines),
  READ("`read` six settings by the default template, from memory", SettingsFile::reading),
  CSV_READ_SALES("Read `CSV` with a decimal, a date and a double", () -> Tables.sales().reading()),
  CSV_WRITE_SALES("Write it", () -> Tables.sales().writing()),
  CSV_READ_PEOPLE("Read `CSV` of four texts and two integers", () -> Tables.people().reading()),
  CSV_WRITE_PEOPLE("Write it", () -> Tables.people().writing()),
  PROPERTIES_APP("`read` 16 `PROPERTIES` into nested records", PropertiesFiles::settings),
  PROPERTIES_MAP("`read` 1,000 `PROPERTIES` into a map, per key", PropertiesFiles::manyKeys),
  EVENT("Render an instant, a name, a double and a map", Measurements::rendering),
  ZONE_NAME("Render an instant with its zone's name", ZoneNames::rendering),
  HTML("Render an HTML table of 50 rows, `RENDER_ONLY`", HtmlTable::rendering),
  NAMING("`Template.of(type, pattern)` at each call, and one parse", Urls::naming),
  BUILD("Build a new template and parse once", Urls::building);

  public final String title;

  @SuppressWarnings("ImmutableEnumChecker") // The suppliers have no state.
  private final Supplier<Work<?>> work;

  Job(String title, Supplier<Work<?>> work) {
    this.title = title;
    this.work = work;
  }

  public Work<?> prepare() {
    return work.get();
  }
}
