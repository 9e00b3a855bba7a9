package templatia.engine.file.decode;

import templatia.api.Template;
import templatia.engine.file.parse.FileTemplate;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;

/**
 * The control characters that a sound file may hold. Any other hints at damage or another charset.
 *
 * @param bits has bit n set for the character n
 */
public record ExpectedControls(int bits) {
  private static final int ESCAPE = 0x1B;

  /** Those of any text. Escape begins a terminal's colours. */
  static final ExpectedControls USUAL =
      new ExpectedControls(1 << '\t' | 1 << '\n' | 1 << '\f' | 1 << '\r' | 1 << ESCAPE);

  /** Adds those that a template separates or pads with. */
  public static ExpectedControls of(Template<?> template) {
    FileTemplate<?> forms = FileTemplate.of(template);
    Plan plan = forms.isRenderOnly() ? null : forms.readingPlan();
    if (plan == null) {
      return USUAL;
    }
    int bits = USUAL.bits;
    for (Step step : plan.steps()) {
      if (step instanceof LiteralStep text) {
        for (int i = 0; i < text.literal.length(); i++) {
          bits |= bit(text.literal.charAt(i));
        }
      } else if (step instanceof ValueStep value && value.field.padding() != null) {
        bits |= bit(value.field.padding().fill());
      }
    }
    return new ExpectedControls(bits);
  }

  private static int bit(int c) {
    return c >= 0 && c < ' ' ? 1 << c : 0;
  }

  /** Tells whether a character, or a signed byte, is a control character that is not expected. */
  boolean isStray(int c) {
    return (bit(c) & ~bits) != 0;
  }
}
