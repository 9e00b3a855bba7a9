package templatia.engine.run.match.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PositionSetTest {
  private static final int SIZE = 200;

  @Test
  void itAgreesWithABitSet() {
    Random random = new Random(5);
    for (int round = 0; round < 200; round++) {
      PositionSet set = new PositionSet();
      BitSet bits = new BitSet();
      for (int turn = 0; turn < 100; turn++) {
        int from = random.nextInt(SIZE);
        assertEquals(bits.nextClearBit(from), set.firstOutside(from, 1));
        assertEquals(bits.previousClearBit(from), set.firstOutside(from, -1));
        if (!bits.get(from)) {
          int step = random.nextBoolean() ? 1 : -1;
          int bound = Math.max(0, from + step * random.nextInt(6));
          int last = from;
          while (last != bound && !bits.get(last + step)) {
            last += step;
          }
          assertEquals(last, set.lastOutside(from, bound, step));
          set.add(from, last);
          bits.set(Math.min(from, last), Math.max(from, last) + 1);
        }
      }
    }
  }
}
