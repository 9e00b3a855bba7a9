package templatia.engine.layout.csv;

import static templatia.engine.run.generate.bytecode.Expr.Constant.NULL;

import java.lang.invoke.MethodHandles;
import java.util.List;
import templatia.api.TypeConverter;
import templatia.engine.layout.cells.CsvOutput;
import templatia.engine.layout.keys.KeyNode;
import templatia.engine.layout.keys.KeyNode.KeyGroup;
import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.model.OptionalKind;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.Expr.Local;
import templatia.engine.run.generate.bytecode.GeneratedRoutine;
import templatia.engine.run.generate.bytecode.Label;
import templatia.engine.run.generate.bytecode.MethodBody;
import templatia.engine.run.generate.bytecode.MethodBody.Comparison;
import templatia.engine.value.scalar.number.NumberConverter;

/**
 * Writes code that adds the cells of a usual value to a {@link CsvOutput}, as {@link CsvRowWriter}
 * does. It gives null for a value that needs more checks, and may then have added a part of it.
 */
final class RowWriterCompiler {
  /** What the code is given. */
  record RowJob(Object value, CsvOutput out) {}

  private final CsvRowWriter writer;
  private final CsvColumns columns;
  private final MethodBody code = new MethodBody(MethodHandles.lookup(), "GeneratedRowWriter");
  private final Label handOver = new Label();
  private final Local job = code.let(RowJob.class, code.input);
  private final Local out = code.let(job.call("out"));

  /** By slot, the content of each leaf, with null for none. */
  private final Expr[] contents;

  RowWriterCompiler(CsvRowWriter writer, CsvColumns columns) {
    this.writer = writer;
    this.columns = columns;
    this.contents = new Expr[columns.columnOf.length];
  }

  /** Returns null if there can be no code for the columns, which are the template's own. */
  GeneratedRoutine compile() throws ReflectiveOperationException {
    if (!columns.areAllComponents()
        || columns.columns.length != contents.length
        || columns.separator > '~'
        || columns.separator == '-'
        || columns.separator == 0) {
      return null;
    }
    takeApart((KeyGroup) columns.table.root, code.let(job.call("value")));
    Expr kinds = Expr.of(CsvOutput.kinds(columns.separator));
    for (int i = 0; i < contents.length; i++) {
      if (i > 0) {
        code.run(out.call("addChar", Expr.of((int) columns.separator)));
      }
      write(i, contents[columns.columns[i].place().leaf().slot], kinds);
    }
    code.returns(out);
    code.mark(handOver);
    code.returns(NULL);
    return code.isTooLong() ? null : code.define();
  }

  private void takeApart(KeyGroup group, Expr value) {
    code.jumpIf(value, Comparison.EQUAL, NULL, handOver);
    code.jumpIf(value.call("getClass"), Comparison.UNEQUAL, Expr.of(group.access.type()), handOver);
    for (KeyNode child : group.children) {
      Local held =
          code.let(Expr.invoke(group.access.getter(child.position), Object.class, List.of(value)));
      if (child.wrapper != OptionalKind.NONE) {
        code.jumpIf(held, Comparison.EQUAL, NULL, handOver);
        code.set(held, Expr.call(OptionalKind.class, "unwrap", held));
      }
      if (child instanceof KeyGroup inner) {
        takeApart(inner, held);
      } else {
        contents[((KeyNode.KeyLeaf) child).slot] = held;
      }
    }
  }

  private void write(int column, Expr content, Expr kinds) {
    LeafCodec codec = columns.columns[column].codec();
    TypeConverter<Object> converter = codec.soleConverter();
    Label done = new Label();
    Label unusual = new Label();
    code.jumpIf(content, Comparison.EQUAL, NULL, unusual);
    if (converter instanceof NumberConverter<?> number
        && number.style().point() != columns.separator) {
      // Such a text is exact, so it needs no reading back.
      code.jumpIf(out.call("addNumber", Expr.of(NumberConverter.class, number), content), done);
    }
    if (converter != null) {
      Expr text = code.let(Expr.of(TypeConverter.class, converter).call("render", content));
      if (codec.isLossy() && !columns.settings.renderOnly()) {
        code.jumpUnless(Expr.of(codec).call("readsBackExactly", text, content), handOver);
      }
      code.jumpIf(out.call("addText", text, kinds), done);
    }
    code.mark(unusual);
    code.jumpUnless(Expr.of(writer).call("addSureCell", Expr.of(column), content, out), handOver);
    code.mark(done);
  }
}
