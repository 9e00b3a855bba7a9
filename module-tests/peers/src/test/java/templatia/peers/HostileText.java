package templatia.peers;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Seeded texts of the pieces that mean something in a format. */
final class HostileText {
  static final int CASES = Integer.getInteger("templatia.cases", 5_000);

  private final Random random = new Random(Long.getLong("templatia.seed", 1));
  private final List<String> pieces;

  HostileText(String... pieces) {
    this.pieces = List.of(pieces);
  }

  String upTo(int mostPieces) {
    return random
        .ints(random.nextInt(mostPieces + 1), 0, pieces.size())
        .mapToObj(pieces::get)
        .collect(Collectors.joining());
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  static String visible(String text) {
    return text.replace("\r", "<CR>").replace("\n", "<LF>").replace("\t", "<TAB>");
  }
}
