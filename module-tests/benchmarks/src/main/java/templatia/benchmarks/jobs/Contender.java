package templatia.benchmarks.jobs;

/** A way to do a job. */
public enum Contender {
  TEMPLATIA("Templatia"),
  BY_HAND("By hand"),
  REGEX("Regex"),
  MUG("Mug"),
  DISSECT("Dissect");

  public final String title;

  Contender(String title) {
    this.title = title;
  }

  public boolean isPeer() {
    return this != TEMPLATIA && this != BY_HAND;
  }
}
