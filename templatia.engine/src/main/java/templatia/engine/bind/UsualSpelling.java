package templatia.engine.bind;

import java.util.ArrayList;
import java.util.List;
import templatia.api.internal.ForgivingConverter;
import templatia.engine.coding.Coding;
import templatia.engine.field.ContentCodec;
import templatia.engine.field.FieldCodec;
import templatia.engine.field.FieldShape;
import templatia.engine.field.UserCoding;
import templatia.engine.plan.ValueStep;
import templatia.engine.text.CodePointSet;

/** Takes a {@link ForgivingConverter}'s other spellings from a value whose end they would blur. */
final class UsualSpelling {
  private UsualSpelling() {}

  /** In {@code {time},{count}}, the comma of {@code 10:15:30,25} is the pattern's. */
  static void barOverrun(ValueStep value) {
    if (value.field.content().converter() instanceof ForgivingConverter converter) {
      CodePointSet overrun = CodePointSet.of(converter.overrun());
      if (!overrun.isEmpty()
          && onlyConverterWrites(value.field, overrun)
          && value.follow.mayBeginWith(overrun)) {
        value.shape = value.shape.within(overrun.complement(), 0, FieldShape.UNBOUNDED);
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
  static boolean narrow(ValueStep value) {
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
