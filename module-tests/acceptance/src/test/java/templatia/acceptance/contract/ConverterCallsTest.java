package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.mockito.Mockito.when;
import static templatia.acceptance.contract.Checks.badValue;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.invalid;
import static templatia.acceptance.contract.Checks.refused;
import static templatia.api.TemplateOption.ALLOW_MISSING_PLACEHOLDERS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import templatia.api.FormatSpec;
import templatia.api.Shape;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateRenderException;
import templatia.api.TypeConverter;

/** How the engine calls a user's converter and an {@code Appendable}. */
class ConverterCallsTest {
  record Code(String text) {}

  record Order(Code code, int count) {}

  record Orders(List<Code> codes) {}

  /** Overrides all that has no default, and leaves the rest as a user would. */
  public static class CodeConverter implements TypeConverter<Code> {
    @Override
    public Class<Code> type() {
      return Code.class;
    }

    @Override
    public Code parse(String text) {
      return new Code(text);
    }

    @Override
    public String render(Code code) {
      return code.text();
    }
  }

  private static final Order ORDER = new Order(new Code("ab"), 3);

  private final CodeConverter converter = spy(new CodeConverter());

  private Template<Order> orders(String pattern, TemplateOption... options) {
    return Template.builder(Order.class)
        .pattern(pattern)
        .options(options)
        .converter(converter)
        .build();
  }

  @Test
  void parseGetsExactlyThePlaceholdersTextOnce() {
    assertEquals(ORDER, orders("<{code}> x{count}").parse("<ab> x3"));
    verify(converter).parse("ab");
    verify(converter, times(1)).parse(anyString());
    verify(converter, never()).render(any());
  }

  @Test
  void renderIsCalledOnceAndTrusted() {
    assertEquals("<ab> x3", orders("<{code}> x{count}").render(ORDER));
    verify(converter).render(new Code("ab"));
    verify(converter, never()).parse(anyString());
  }

  @Test
  void eachElementGoesToTheConverter() {
    Template<Orders> template =
        Template.builder(Orders.class).pattern("{codes}").converter(converter).build();
    assertEquals(List.of(new Code("a"), new Code("b")), template.parse("a,b").codes());
    verify(converter).parse("a");
    verify(converter).parse("b");
    verify(converter, never()).parse("a,b");
  }

  @Test
  void paddingAndCodingAreUndoneFirst() {
    assertEquals(new Code("a b"), orders("{code:<8|url}|{count}").parse("a%20b   |3").code());
    verify(converter).parse("a b");
    verify(converter, times(1)).parse(anyString());
  }

  @Test
  void rejectionMakesTheEngineTryALongerStretch() {
    doThrow(new IllegalArgumentException("too short")).when(converter).parse("a");
    assertEquals(new Order(new Code("a-"), 3), orders("{code}-{count}").parse("a--3"));
    verify(converter).parse("a");
  }

  @Test
  void rejectionIsTheReasonAndTheCause() {
    RuntimeException rejection = new IllegalStateException("no such code");
    doThrow(rejection).when(converter).parse(anyString());
    Template<Order> template = orders("{code} x{count}");
    assertSame(rejection, badValue(template, "ab x3", "code", "ab", "no such code").getCause());
  }

  @Test
  void errorIsNoRejection() {
    Error failure = new LinkageError("broken jar");
    doThrow(failure).when(converter).parse(anyString());
    Template<Order> template = orders("{code} x{count}");
    assertSame(failure, assertThrows(LinkageError.class, () -> template.tryParse("ab x3")));
  }

  @Test
  void failureToRenderIsARefusal() {
    doThrow(new IllegalStateException("retired code")).when(converter).render(any());
    refused(orders("{code} x{count}"), ORDER, "code", "retired code");
  }

  @Test
  void nullNeverReachesTheConverter() {
    refused(orders("{code} x{count}"), new Order(null, 3), "code", "null");
    both(orders("{code|none:-} x{count}"), new Order(null, 3), "- x3");
    verify(converter, never()).render(any());
    verify(converter, never()).parse("-");
  }

  @Test
  void shapeDecidesWhatTheConverterSees() {
    doReturn(Shape.fixed(2)).when(converter).shape();
    assertEquals(ORDER, orders("{code}{count}").parse("ab3"));
    verify(converter).parse("ab");
    verify(converter, times(1)).parse(anyString());
  }

  @Test
  void rangeReaderReplacesParse() {
    doReturn(new Code("fast")).when(converter).parseOrNull("<ab> x3", 1, 3);
    assertEquals(new Code("fast"), orders("<{code}> x{count}").parse("<ab> x3").code());
    verify(converter, never()).parse(anyString());
  }

  @Test
  void formatIsResolvedOnceWhenTheTemplateIsBuilt() {
    CodeConverter formatted = spy(new CodeConverter());
    List<Object> seen = new ArrayList<>();
    doAnswer(
            call -> {
              FormatSpec spec = call.getArgument(0);
              seen.addAll(List.of(spec.format(), spec.locale(), spec.modifier("tag")));
              return formatted;
            })
        .when(converter)
        .withFormat(any());

    Template<Order> template = orders("{code:a:'|' b|locale:de-DE|tag:x:'y''z'} x{count}");
    assertEquals(List.of("a:'|' b", Locale.GERMANY, Optional.of(List.of("x", "y'z"))), seen);
    both(template, ORDER, "ab x3");
    verify(converter, times(1)).withFormat(any());
    verify(converter, never()).parse(anyString());
    verify(formatted, atLeastOnce()).parse("ab");
  }

  @Test
  void formatIsRejectedByDefault() {
    invalid(() -> orders("{code:long} x{count}"), "long", "takes no format");
    invalid(() -> orders("{code|tag} x{count}"), "tag");
  }

  @Test
  void componentLeftOutGetsTheDefaultValue() {
    doReturn(Optional.of(new Code("none"))).when(converter).defaultValue();
    assertEquals(new Code("none"), orders("{count}", ALLOW_MISSING_PLACEHOLDERS).parse("3").code());
    verify(converter, never()).parse(anyString());
  }

  @Test
  void placeholdersConverterBeatsTheTypes() {
    CodeConverter own = spy(new CodeConverter());
    Template<Order> template =
        Template.builder(Order.class)
            .pattern("{code} x{count}")
            .converter("code", own)
            .converter(converter)
            .build();
    assertEquals(ORDER, template.parse("ab x3"));
    verify(own).parse("ab");
    verify(converter, never()).parse(anyString());
  }

  @Test
  void appendableGetsTheWholeTextAtOnce() throws IOException {
    Appendable out = mock(Appendable.class);
    orders("{code} x{count}").renderTo(ORDER, out);
    verify(out).append(argThat((CharSequence text) -> "ab x3".contentEquals(text)));
    verifyNoMoreInteractions(out);
  }

  @Test
  void refusalWritesNothing() {
    Template<Order> template = orders("{count} of {code|word}");
    Order bad = new Order(new Code("a b"), 3);
    Appendable out = mock(Appendable.class);
    assertThrows(TemplateRenderException.class, () -> template.renderTo(bad, out));
    verifyNoInteractions(out);

    StringBuilder builder = new StringBuilder("kept ");
    assertThrows(TemplateRenderException.class, () -> template.renderTo(bad, builder));
    template.renderTo(ORDER, builder);
    assertEquals("kept 3 of ab", builder.toString());
  }

  @Test
  void appendablesExceptionPassesThrough() throws IOException {
    IOException full = new IOException("disk full");
    Appendable out = mock(Appendable.class);
    when(out.append(any())).thenThrow(full);
    Template<Order> template = orders("{code} x{count}");
    assertSame(full, assertThrows(IOException.class, () -> template.renderTo(ORDER, out)));
  }
}
