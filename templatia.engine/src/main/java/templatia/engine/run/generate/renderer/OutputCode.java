package templatia.engine.run.generate.renderer;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.StringConcatException;
import java.lang.invoke.StringConcatFactory;
import java.util.ArrayList;
import java.util.List;
import templatia.engine.run.generate.analysis.CannotGenerate;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.MethodBody;
import templatia.engine.run.generate.support.RenderSupport;
import templatia.engine.run.generate.support.UsualLength;

/** The text that a renderer writes: one concatenation where it can be, else a builder. */
final class OutputCode {
  /** A concatenation takes 200 slots at most, and a long needs two. */
  static final int MOST_PIECES = 99;

  private static final char ARGUMENT = 1;
  private static final char CONSTANT = 2;

  private final MethodBody code;

  /** Null for a concatenation. */
  private final Expr builder;

  private final Expr usualLength;

  private final StringBuilder recipe = new StringBuilder();
  private final List<Expr> arguments = new ArrayList<>();
  private final List<String> constants = new ArrayList<>();

  private OutputCode(MethodBody code, Expr builder, Expr usualLength) {
    this.code = code;
    this.builder = builder;
    this.usualLength = usualLength;
  }

  /** Begins a text whose pieces are the same for every value that takes this path. */
  static OutputCode concatenation(MethodBody code) {
    return new OutputCode(code, null, null);
  }

  static OutputCode builder(MethodBody code) {
    Expr usualLength = Expr.of(new UsualLength());
    return new OutputCode(code, code.let(usualLength.call("newBuilder")), usualLength);
  }

  OutputCode copy() {
    OutputCode copy = new OutputCode(code, builder, usualLength);
    copy.recipe.append(recipe);
    copy.arguments.addAll(arguments);
    copy.constants.addAll(constants);
    return copy;
  }

  void addLiteral(String literal) {
    if (builder == null) {
      recipe.append(CONSTANT);
      constants.add(literal);
    } else if (literal.length() == 1) {
      code.run(Expr.call(RenderSupport.class, "appendChar", builder, Expr.of(literal.charAt(0))));
    } else {
      add(Expr.of(literal));
    }
  }

  /** Adds a variable that holds a string, an int or a long. */
  void add(Expr piece) {
    if (builder == null) {
      recipe.append(ARGUMENT);
      arguments.add(piece);
    } else {
      code.run(builder.call("append", piece));
    }
  }

  /** Returns the length so far, which only a builder knows. */
  Expr length() {
    CannotGenerate.when(builder == null, "a position in a concatenation");
    return Expr.call(RenderSupport.class, "length", builder);
  }

  Expr text() {
    if (builder != null) {
      return usualLength.call("finish", builder);
    }
    MethodType type = MethodType.methodType(String.class);
    for (Expr argument : arguments) {
      type = type.appendParameterTypes(argument.type());
    }
    try {
      MethodHandle concatenation =
          StringConcatFactory.makeConcatWithConstants(
                  MethodHandles.lookup(), "text", type, recipe.toString(), constants.toArray())
              .getTarget();
      return Expr.invoke(concatenation, String.class, arguments);
    } catch (StringConcatException refused) {
      throw new IllegalStateException(refused);
    }
  }
}
