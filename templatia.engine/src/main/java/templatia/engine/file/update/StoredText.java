package templatia.engine.file.update;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;
import templatia.engine.file.decode.Encoding;
import templatia.engine.file.decode.ExpectedControls;
import templatia.engine.file.decode.NulRuns;
import templatia.engine.file.decode.StoredForm;
import templatia.engine.file.decode.TextInput;
import templatia.engine.file.read.TextReader;
import templatia.engine.text.LineBreaks;
import templatia.engine.text.ParseErrors;

/** A file's text, with all that is needed to store another in the same way. */
final class StoredText {
  /** Carries what the caller's own code throws past the handler that places errors in the file. */
  static final class CallersError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final TemplateParseException error;

    CallersError(TemplateParseException error) {
      super(null, null, false, false);
      this.error = error;
    }
  }

  static final String OTHER_ZEROS =
      "the NUL characters at its start would be read otherwise. Remove them.";

  private final String text;
  private final StoredForm form;

  StoredText(Template<?> template, byte[] bytes, int limit, String source) throws IOException {
    try (TextInput input =
        TextInput.open(
            new ByteArrayInputStream(bytes), null, ExpectedControls.of(template), source)) {
      this.text = readAll(input, limit, TextReader.mayBeLatin1(template));
      this.form = input.form();
    }
  }

  private static String readAll(TextInput input, int limit, boolean mayBeLatin1)
      throws IOException {
    try {
      return input.readAll(limit, mayBeLatin1);
    } catch (TemplateParseException undecodable) {
      throw input.lacksCharset()
          ? ParseErrors.withNote(
              undecodable,
              "To update a file in another charset, decode it yourself and call update(text, value); for lines, convert it first.")
          : undecodable;
    }
  }

  String text() {
    return text;
  }

  boolean isGzip() {
    return form.isGzip();
  }

  boolean isLatin1() {
    return form.encoding().charset().equals(StandardCharsets.ISO_8859_1);
  }

  <V> V callersOwn(UnaryOperator<V> change, V value) {
    try {
      return change.apply(value);
    } catch (TemplateParseException ofAnotherText) {
      throw new CallersError(ofAnotherText);
    }
  }

  /** Tells whether an edit of a file in ISO 8859-1 would be read as UTF-8 with another meaning. */
  boolean wouldChangeCharset(String edited) {
    if (!isLatin1()) {
      return false;
    }
    byte[] bytes = edited.getBytes(StandardCharsets.ISO_8859_1);
    String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
    return !asUtf8.equals(edited) && Arrays.equals(asUtf8.getBytes(StandardCharsets.UTF_8), bytes);
  }

  /**
   * Returns the bytes of another text, before any gzip. They begin with the mark if the file's did.
   */
  byte[] encode(String edited, Template<?> template) {
    ExpectedControls controls = ExpectedControls.of(template);
    Charset charset = form.encoding().charset();
    String marked = form.encoding().markLength() > 0 ? LineBreaks.BYTE_ORDER_MARK + edited : edited;
    byte[] bytes = marked.getBytes(charset);
    String fault = null;
    // Any longer run is skipped alike.
    String zeros = "\0".repeat((int) Math.min(form.leadingZeros(), 4096));
    if (!new String(bytes, charset).equals(charset.name().startsWith("UTF-32") ? edited : marked)) {
      fault =
          "the value holds a character that "
              + charset.name()
              + " cannot store, such as half a surrogate pair.";
    } else if (wouldChangeCharset(edited) || !Encoding.isReadAs(form.encoding(), bytes, controls)) {
      fault = "the file would be read in another charset. Save it as UTF-8 with a byte-order mark.";
    } else if (NulRuns.indexIn(edited, controls) >= 0) {
      fault = "the value holds a run of NUL characters, which would be taken for damage.";
    } else if (NulRuns.skippedIn(zeros.isEmpty() ? edited : zeros + edited, controls)
        != zeros.length()) {
      fault = OTHER_ZEROS;
    }
    if (fault != null) {
      throw new TemplateRenderException("Cannot update the file: " + fault, "", null);
    }
    return bytes;
  }

  long leadingZeros() {
    return form.leadingZeros();
  }
}
