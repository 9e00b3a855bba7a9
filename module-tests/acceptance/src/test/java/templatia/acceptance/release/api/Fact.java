package templatia.acceptance.release.api;

/**
 * One statement about a type or a module. An offer is something that a program may rely on, so it
 * must stay. A demand is something that a program must supply, so none may be added.
 */
record Fact(String owner, boolean isDemand, String text) {
  static Fact offer(String owner, String text) {
    return new Fact(owner, false, text);
  }

  static Fact demand(String owner, String text) {
    return new Fact(owner, true, text);
  }
}
