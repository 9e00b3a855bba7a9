package templatia.benchmarks.jobs;

/** What is measured, and the targets as multiples of the others' speed; 0 is no target. */
public enum Job {
  URL_PARSE("Parse a connection string", 2.5, 1 / 1.25),
  URL_RENDER("Render it", 2, 1 / 1.25),
  ACCESS_PARSE("Parse an access-log line", 4, 1 / 1.25),
  ACCESS_RENDER("Render it", 0, 2),
  SYSLOG("Parse a syslog line with an optional section", 2, 0),
  VARIANTS("Parse a sealed type of five variants", 2, 0),
  LIST("Parse a list of 1,000 numbers", 2, 0),
  SETTINGS("Parse eight lines of settings", 2, 0),
  MISMATCH("`tryParse` on bad access-log lines", 2, 0),
  LINES_ONE("`lines` of an access log, one core", 2, 0),
  LINES_TWO("`lines` of an access log, two cores", 2, 0),
  TWENTY("Parse with twenty templates in turn", 2, 0),
  BUILD("Build another template and parse once", 0, 0);

  public final String title;
  public final double overPeers;
  public final double overHand;

  Job(String title, double overPeers, double overHand) {
    this.title = title;
    this.overPeers = overPeers;
    this.overHand = overHand;
  }

  public Work<?> prepare() {
    return switch (this) {
      case URL_PARSE -> Urls.parsing();
      case URL_RENDER -> Urls.rendering();
      case ACCESS_PARSE -> AccessJobs.parsing();
      case ACCESS_RENDER -> AccessJobs.rendering();
      case SYSLOG -> Syslog.parsing();
      case VARIANTS -> Commands.parsing();
      case LIST -> Numbers.parsing();
      case SETTINGS -> Settings.parsing();
      case MISMATCH -> AccessJobs.mismatches();
      case LINES_ONE -> AccessJobs.lines(false);
      case LINES_TWO -> AccessJobs.lines(true);
      case TWENTY -> ManyTemplates.parsing();
      case BUILD -> Urls.building();
    };
  }
}
