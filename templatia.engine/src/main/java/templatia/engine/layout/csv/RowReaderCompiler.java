package templatia.engine.layout.csv;

import static templatia.engine.run.generate.bytecode.Expr.Constant.NULL;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import templatia.api.TypeConverter;
import templatia.engine.layout.cells.UsualCells;
import templatia.engine.layout.keys.KeyNode;
import templatia.engine.layout.keys.KeyNode.KeyGroup;
import templatia.engine.layout.keys.KeyNode.KeyLeaf;
import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.model.OptionalKind;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.Expr.Local;
import templatia.engine.run.generate.bytecode.GeneratedRoutine;
import templatia.engine.run.generate.bytecode.Label;
import templatia.engine.run.generate.bytecode.MethodBody;
import templatia.engine.run.generate.bytecode.MethodBody.Comparison;
import templatia.engine.run.generate.support.PlainIntegers;
import templatia.engine.run.generate.support.ResultSupport;
import templatia.engine.value.scalar.Scalars;

/** Writes code that makes a value of a usual row, as {@link CsvRowReader} does, or gives null. */
final class RowReaderCompiler {
  private final CsvColumns columns;
  private final Expr separator;
  private final MethodBody code = new MethodBody(MethodHandles.lookup(), "GeneratedRowReader");
  private final Label handOver = new Label();
  private final Local row = code.let(String.class, code.input);
  private final Local start = code.local(int.class);
  private final Local end = code.let(Expr.of(-1));

  /** By slot, the content of each leaf that has a column. */
  private final Expr[] contents;

  RowReaderCompiler(CsvColumns columns) {
    this.columns = columns;
    this.separator = Expr.of((int) columns.separator);
    this.contents = new Expr[columns.columnOf.length];
  }

  /** Returns null if there can be no code for the columns. */
  GeneratedRoutine compile(boolean mayEndInSeparator) throws ReflectiveOperationException {
    if (!columns.areAllComponents()) {
      return null;
    }
    for (int i = 0; i < columns.named; i++) {
      code.set(start, end.plus(1));
      if (columns.columns[i].place() == null) {
        findEnd();
      } else {
        read(columns.columns[i].place().leaf());
      }
    }
    code.jumpIf(end.plus(mayEndInSeparator ? 1 : 0), Comparison.LESS, row.call("length"), handOver);
    code.returns(create((KeyGroup) columns.table.root));
    code.mark(handOver);
    code.returns(NULL);
    return code.isTooLong() ? null : code.define();
  }

  private void findEnd() {
    code.set(end, Expr.call(UsualCells.class, "end", row, start, separator));
    code.jumpIf(end, Comparison.LESS, Expr.of(0), handOver);
  }

  private void read(KeyLeaf leaf) {
    TypeConverter<Object> converter = leaf.codec.soleConverter();
    Local content = code.local(Object.class);
    Label done = new Label();
    Label unusual = new Label();
    boolean isWhole = Scalars.isPlainInt(converter) || Scalars.isPlainLong(converter);
    if (isWhole && !Character.isDigit(columns.separator)) {
      tryDigits(Scalars.isPlainInt(converter), content, done);
    }
    findEnd();
    if (Scalars.isPlainText(converter)) {
      code.jumpUnless(Expr.call(UsualCells.class, "isUnmarked", row, start, end), unusual);
      code.set(content, row.call("substring", start, end));
      code.jump(done);
    } else if (converter != null) {
      code.jumpUnless(Expr.call(UsualCells.class, "isTight", row, start, end), unusual);
      code.set(
          content, Expr.of(TypeConverter.class, converter).call("parseOrNull", row, start, end));
      code.jumpIf(content, Comparison.UNEQUAL, NULL, done);
    }
    code.mark(unusual);
    String read = Scalars.isPlainText(converter) ? "readText" : "read";
    code.set(content, Expr.call(UsualCells.class, read, Expr.of(leaf.codec), row, start, end));
    code.jumpIf(content, Comparison.EQUAL, NULL, handOver);
    code.mark(done);
    contents[leaf.slot] = content;
  }

  /** Reads a cell of a few digits while it looks for its end, or goes on if it is another. */
  private void tryDigits(boolean isInt, Local content, Label done) {
    Label other = new Label();
    Expr most = Expr.of(isInt ? PlainIntegers.INT_DIGITS : PlainIntegers.LONG_DIGITS);
    Expr scanned = code.let(Expr.call(PlainIntegers.class, "scan", row, start, most));
    code.jumpUnless(Expr.call(PlainIntegers.class, "count", scanned), other);
    code.set(end, Expr.call(PlainIntegers.class, "end", scanned, start));
    code.jumpUnless(Expr.call(UsualCells.class, "endsAt", row, end, separator), other);
    Expr number = Expr.call(PlainIntegers.class, "value", scanned);
    code.set(content, (isInt ? Expr.call(PlainIntegers.class, "toInt", number) : number).boxed());
    code.jump(done);
    code.mark(other);
  }

  private Expr create(KeyGroup group) {
    List<Expr> components = new ArrayList<>();
    for (Object leftOut : group.leftOut) {
      components.add(leftOut == null ? NULL : Expr.of(Object.class, leftOut));
    }
    for (KeyNode child : group.children) {
      components.set(
          child.position, child instanceof KeyGroup inner ? create(inner) : held((KeyLeaf) child));
    }
    if (group.access.constructorTakesComponents()) {
      return code.let(Expr.invoke(group.access.constructor(), Object.class, components));
    }
    Expr value = code.let(Expr.invoke(group.access.constructor(), Object.class, List.of()));
    for (int i = 0; i < components.size(); i++) {
      code.run(Expr.invoke(group.access.setter(i), void.class, List.of(value, components.get(i))));
    }
    return value;
  }

  private Expr held(KeyLeaf leaf) {
    Expr read =
        contents[leaf.slot] != null
            ? contents[leaf.slot]
            : Expr.of(LeafCodec.class, leaf.codec).call("whenMissing");
    Expr content = Expr.call(ResultSupport.class, "orNull", read);
    return leaf.wrapper == OptionalKind.NONE
        ? content
        : Expr.of(leaf.wrapper).call("wrap", content);
  }
}
