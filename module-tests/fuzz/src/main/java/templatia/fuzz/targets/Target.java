package templatia.fuzz.targets;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Something to fuzz. */
public interface Target {
  static List<Target> all() {
    return List.of(
        new PatternTarget(),
        new AddressTarget(),
        new CodingTarget(),
        new NumberTarget(),
        new GzipTarget(),
        new CharsetTarget(),
        new DateTarget(),
        new UpdateTarget(),
        new MatcherTarget());
  }

  default String name() {
    return getClass().getSimpleName().replace("Target", "").toLowerCase(Locale.ROOT);
  }

  /** Returns good inputs, for the fuzzer to start from. */
  List<byte[]> seeds();

  /** Tries one input. Whatever it throws is a find. */
  void run(byte[] input) throws IOException;
}
