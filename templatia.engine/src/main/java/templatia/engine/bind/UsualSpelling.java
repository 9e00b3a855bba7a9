package templatia.engine.bind;

import java.util.ArrayList;
import java.util.List;
import templatia.api.internal.ForgivingConverter;
import templatia.engine.coding.Coding;
import templatia.engine.field.Content;
import templatia.engine.field.Field;
import templatia.engine.field.Form;
import templatia.engine.field.UserCoding;
import templatia.engine.plan.Value;
import templatia.engine.text.CharSet;

/** Takes a {@link ForgivingConverter}'s other spellings from a value whose end they would blur. */
final class UsualSpelling {
  private UsualSpelling() {}

  /** In {@code {time},{count}}, the comma of {@code 10:15:30,25} is the pattern's. */
  static void barOverrun(Value value) {
    if (value.field.content().converter() instanceof ForgivingConverter converter) {
      CharSet overrun = CharSet.of(converter.overrun());
      if (!overrun.isEmpty()
          && onlyConverterWrites(value.field, overrun)
          && value.follow.mayBeginWith(overrun)) {
        value.form = value.form.within(overrun.complement(), 0, Form.UNBOUNDED);
      }
    }
  }

  /** Padding and a user's modifier can write any character. */
  private static boolean onlyConverterWrites(Field field, CharSet characters) {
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
  static boolean narrow(Value value) {
    Content content = value.field.content();
    if (!(content.converter() instanceof ForgivingConverter converter)
        || !content.codings().isEmpty()
        || !content.transforms().isEmpty()
        || value.field.padding() != null) {
      return false;
    }
    Form form = value.form;
    Form usual = Form.of(converter.usualShape());
    usual = form.anyCase() ? usual.inAnyCase() : usual;
    List<String> others = new ArrayList<>(content.converter().shape().words());
    others.removeAll(usual.words());
    List<String> words = new ArrayList<>(form.words());
    words.removeAll(others);
    int least = Math.max(form.min(), usual.min());
    int most = Math.min(form.max(), usual.max());
    value.form =
        new Form(
            form.free(),
            form.first().intersect(usual.first()),
            form.body().intersect(usual.body()),
            least,
            most,
            words,
            form.anyCase(),
            form.quoting());
    return true;
  }
}
