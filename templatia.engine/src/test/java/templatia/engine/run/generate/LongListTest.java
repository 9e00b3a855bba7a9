package templatia.engine.run.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.engine.Plans;

class LongListTest {
  record Fixed(List<Integer> values) {}

  @SuppressWarnings("NonApiType") // The declared class is what is tested.
  record Growing(ArrayList<Integer> values) {}

  @Test
  void aListInChunksIsLikeAnyOther() throws Exception {
    for (int size : new int[] {16_384, 16_385, 32_768, 40_000}) {
      List<Integer> expected = IntStream.range(0, size).boxed().toList();
      String text = expected.stream().map(String::valueOf).collect(Collectors.joining(","));
      List<Integer> read = hot(Fixed.class).parse(text).values();
      assertEquals(expected, read);
      assertEquals(expected.hashCode(), read.hashCode());
      assertThrows(IndexOutOfBoundsException.class, () -> read.get(size));
      assertThrows(UnsupportedOperationException.class, () -> read.set(0, 1));
      assertEquals(expected, copyOf(read));
      assertEquals(expected, hot(Growing.class).parse(text).values());
    }
  }

  private static <T> Template<T> hot(Class<T> type) {
    return Plans.hotAfter(0, () -> Template.of(type, "{values}"));
  }

  private static Object copyOf(Object value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
