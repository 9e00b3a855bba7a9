package templatia.benchmarks.jobs;

/** A way to do a job. Those of many jobs are constants; a job names any other itself. */
public record Contender(String title) {
  public static final Contender TEMPLATIA = new Contender("Templatia");
  public static final Contender BY_HAND = new Contender("By hand");
  static final Contender REGEX = new Contender("regex");
  static final Contender MUG = new Contender("Mug");
  static final Contender DISSECT = new Contender("dissect");

  public boolean isPeer() {
    return !equals(TEMPLATIA) && !equals(BY_HAND);
  }
}
