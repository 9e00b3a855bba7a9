package templatia.fuzz;

import java.io.IOException;
import templatia.fuzz.targets.Target;

/** The class that Jazzer calls. A system property names the target. */
public final class Entry {
  static final String TARGET = "fuzz.target";

  private static final Target CHOSEN =
      Target.all().stream()
          .filter(target -> target.name().equals(System.getProperty(TARGET)))
          .findFirst()
          .orElseThrow();

  private Entry() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    CHOSEN.run(input);
  }
}
