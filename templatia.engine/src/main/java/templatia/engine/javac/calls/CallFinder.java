package templatia.engine.javac.calls;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import templatia.api.TemplateOption;

/** Finds the calls of {@code Template.of} and {@code ofMap} whose arguments are all constants. */
public final class CallFinder extends TreePathScanner<Void, Void> {
  private static final Set<String> FAILURES =
      Set.of("templatia.api.InvalidTemplateException", "templatia.api.TemplateException");

  /**
   * One such call.
   *
   * @param type null for a map
   * @param pattern null for the type's own
   */
  public record TemplateCall(
      TreePath path, TypeMirror type, String pattern, Set<TemplateOption> options) {}

  private final Trees trees;
  private final Predicate<Element> isSuppressed;
  private final List<TemplateCall> calls = new ArrayList<>();

  private CallFinder(Trees trees, Predicate<Element> isSuppressed) {
    this.trees = trees;
    this.isSuppressed = isSuppressed;
  }

  /** Returns the calls in a class that javac has resolved, but for those that are exempt. */
  public static List<TemplateCall> callsIn(
      TreePath type, Trees trees, Predicate<Element> isSuppressed) {
    CallFinder finder = new CallFinder(trees, isSuppressed);
    try {
      finder.scan(type, null);
    } catch (RuntimeException | StackOverflowError unreadable) {
      // Code with errors, or a very long chain of operators, must not make javac crash.
    }
    return finder.calls;
  }

  @Override
  public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
    if (trees.getElement(below(call.getMethodSelect())) instanceof ExecutableElement method
        && (method.getSimpleName().contentEquals("of")
            || method.getSimpleName().contentEquals("ofMap"))
        && nameOf(method.getEnclosingElement()).equals("templatia.api.Template")
        && call.getArguments().size() >= method.getParameters().size() - 1
        && !isExempt()) {
      add(call.getArguments(), method);
    }
    return super.visitMethodInvocation(call, null);
  }

  private void add(List<? extends ExpressionTree> arguments, ExecutableElement method) {
    int fixed = method.getParameters().size() - 1;
    boolean hasType = method.getSimpleName().contentEquals("of");
    boolean hasPattern = fixed == (hasType ? 2 : 1);
    TypeMirror type = hasType ? classLiteral(getCurrentPath(), arguments.get(0)) : null;
    String pattern =
        hasPattern && constant(arguments.get(fixed - 1)) instanceof String s ? s : null;
    Set<TemplateOption> options = options(arguments.subList(fixed, arguments.size()));
    if (hasType == (type != null) && hasPattern == (pattern != null) && options != null) {
      calls.add(new TemplateCall(getCurrentPath(), type, pattern, options));
    }
  }

  /** Returns null unless each is a constant that this engine knows. */
  private Set<TemplateOption> options(List<? extends ExpressionTree> arguments) {
    Set<TemplateOption> options = EnumSet.noneOf(TemplateOption.class);
    for (ExpressionTree argument : arguments) {
      Element constant = trees.getElement(below(argument));
      if (constant == null || constant.getKind() != ElementKind.ENUM_CONSTANT) {
        return null;
      }
      TemplateOption known =
          Arrays.stream(TemplateOption.values())
              .filter(option -> constant.getSimpleName().contentEquals(option.name()))
              .findFirst()
              .orElse(null);
      if (known == null) {
        return null;
      }
      options.add(known);
    }
    return options;
  }

  /** Returns the value of a literal, a constant, or text that is joined of those; else null. */
  private Object constant(ExpressionTree expression) {
    if (expression instanceof LiteralTree literal) {
      return literal.getValue();
    }
    if (expression instanceof ParenthesizedTree enclosed) {
      return constant(enclosed.getExpression());
    }
    if (expression instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
      Object left = constant(sum.getLeftOperand());
      Object right = constant(sum.getRightOperand());
      boolean isText = left instanceof String || right instanceof String;
      return isText && left != null && right != null ? left.toString() + right : null;
    }
    return trees.getElement(below(expression)) instanceof VariableElement variable
        ? variable.getConstantValue()
        : null;
  }

  private TypeMirror classLiteral(TreePath parent, ExpressionTree expression) {
    return expression instanceof MemberSelectTree select
            && select.getIdentifier().contentEquals("class")
        ? trees.getTypeMirror(new TreePath(parent, select.getExpression()))
        : null;
  }

  /** Tells whether the check is suppressed here, or the code around expects the call to fail. */
  private boolean isExempt() {
    for (TreePath path = getCurrentPath(); path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      boolean declares =
          tree instanceof VariableTree || tree instanceof MethodTree || tree instanceof ClassTree;
      if ((declares && isSuppressed.test(trees.getElement(path))) || expectsFailure(path)) {
        return true;
      }
    }
    return false;
  }

  private boolean expectsFailure(TreePath path) {
    List<TypeMirror> expected = new ArrayList<>();
    if (path.getLeaf() instanceof TryTree attempt) {
      attempt
          .getCatches()
          .forEach(
              each -> expected.add(trees.getTypeMirror(new TreePath(path, each.getParameter()))));
    } else if (path.getLeaf() instanceof MethodInvocationTree assertion) {
      assertion.getArguments().forEach(each -> expected.add(classLiteral(path, each)));
    }
    return expected.stream().anyMatch(type -> FAILURES.contains(String.valueOf(type)));
  }

  private TreePath below(Tree child) {
    return new TreePath(getCurrentPath(), child);
  }

  private static String nameOf(Element element) {
    return element instanceof TypeElement type ? type.getQualifiedName().toString() : "";
  }
}
