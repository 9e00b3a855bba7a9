package templatia.engine.bind;

import java.util.ArrayList;
import java.util.List;
import templatia.api.internal.ForgivingConverter;
import templatia.engine.plan.ValueStep;
import templatia.engine.text.CodePointSet;
import templatia.engine.value.coding.Coding;
import templatia.engine.value.field.ContentCodec;
import templatia.engine.value.field.FieldCodec;
import templatia.engine.value.field.FieldShape;
import templatia.engine.value.field.UserCoding;

/** Takes a {@link ForgivingConverter}'s other spellings from a value whose end they would blur. */
public final class UsualSpelling {
  private UsualSpelling() {}

  /** In {@code {time},{count}}, the comma of {@code 10:15:30,25} is the pattern's. */
  public static void barOverrun(ValueStep value) {
    if (value.field.content().converter() instanceof ForgivingConverter converter) {
      CodePointSet overrun = CodePointSet.of(converter.overrun());
      if (!overrun.isEmpty()
          && onlyConverterWrites(value.field, overrun)
          && value.follow.mayBeginWith(overrun)) {
        value.shape = value.shape.without(overrun);
      }
    }
  }

  /** Padding and a user's modifier can write any character. */
  private static boolean onlyConverterWrites(FieldCodec field, CodePointSet characters) {
    for (Coding layer : field.content().transforms()) {
      if (layer instanceof UserCoding) {
        return false;
      }
    }
    for (Coding layer : field.content().codings()) {
      if (layer instanceof UserCoding) {
        return false;
      }
    }
    return field.padding() == null || !characters.contains(field.padding().fill());
  }

  /** Narrows a value that touches another to the usual text, and tells whether it could. */
  public static boolean narrow(ValueStep value) {
    ContentCodec content = value.field.content();
    if (!(content.converter() instanceof ForgivingConverter converter)
        || !content.codings().isEmpty()
        || !content.transforms().isEmpty()
        || value.field.padding() != null) {
      return false;
    }
    FieldShape shape = value.shape;
    FieldShape usual = FieldShape.of(converter.usualShape());
    usual = shape.anyCase() ? usual.inAnyCase() : usual;
    List<String> others = new ArrayList<>(content.converter().shape().words());
    others.removeAll(usual.words());
    List<String> words = new ArrayList<>(shape.words());
    words.removeAll(others);
    int least = Math.max(shape.min(), usual.min());
    int most = Math.min(shape.max(), usual.max());
    value.shape =
        new FieldShape(
            shape.free(),
            shape.first().intersect(usual.first()),
            shape.body().intersect(usual.body()),
            least,
            most,
            words,
            shape.anyCase(),
            shape.quoting());
    return true;
  }
}
