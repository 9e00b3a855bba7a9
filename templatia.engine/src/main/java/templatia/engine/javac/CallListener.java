package templatia.engine.javac;

import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;
import templatia.engine.javac.calls.CallFinder;

/**
 * Checks the calls in each class once javac has resolved them, which is after the processors.
 *
 * <p>It prints only notes. A test may build a bad template on purpose, and code that never runs may
 * hold one; such programs work, and a warning would fail them under {@code -Werror}.
 */
final class CallListener implements TaskListener {
  private static final int MOST_WRAPPERS = 4;

  private final ProcessingEnvironment environment;
  private final Trees trees;
  private final Set<TypeElement> sources = new LinkedHashSet<>();

  /** Made for the first call, so that a build without one pays nothing for it. */
  private TrialBinder binder;

  private CallListener(ProcessingEnvironment environment) {
    this.environment = environment;
    this.trees = Trees.instance(environment);
  }

  /** Starts listening, if the compiler is javac. */
  static void register(ProcessingEnvironment given) {
    ProcessingEnvironment environment = given;
    for (int i = 0; environment != null && i <= MOST_WRAPPERS; i++) {
      try {
        JavacTask.instance(environment).addTaskListener(new CallListener(environment));
        return;
      } catch (IllegalArgumentException notJavacsOwn) {
        environment = unwrap(environment);
      }
    }
  }

  /** Gradle wraps javac's environment, and has no way to ask for it. Returns null for others. */
  private static ProcessingEnvironment unwrap(ProcessingEnvironment wrapper) {
    for (Field field : wrapper.getClass().getDeclaredFields()) {
      try {
        if (field.getType() == ProcessingEnvironment.class && field.trySetAccessible()) {
          return (ProcessingEnvironment) field.get(wrapper);
        }
      } catch (IllegalAccessException closed) {
        return null;
      }
    }
    return null;
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ENTER) {
      TreePath unit = new TreePath(event.getCompilationUnit());
      for (Tree declaration : event.getCompilationUnit().getTypeDecls()) {
        if (trees.getElement(new TreePath(unit, declaration)) instanceof TypeElement type) {
          sources.add(type);
        }
      }
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
      // A package-info or module-info has no class to go through.
      TreePath type = trees.getPath(event.getTypeElement());
      if (type != null) {
        CallFinder.callsIn(type, trees, AnnotationMirrors::isSuppressed).forEach(this::check);
      }
    }
  }

  private void check(CallFinder.TemplateCall call) {
    try {
      if (binder == null) {
        binder = new TrialBinder(new Compilation(environment, sources));
      }
      TrialBinder.BindResult result = binder.bind(call.type(), call.pattern(), call.options());
      for (String problem : result.problems()) {
        note(call, "This call will throw InvalidTemplateException: " + problem);
      }
      if (result.failure() != null) {
        note(call, TrialBinder.LEFT_TO_RUN_TIME + result.failure());
      }
      // The annotation's own check has given the warnings about its pattern.
      if (call.pattern() != null || !isAnnotated(call)) {
        result.warnings().forEach(warning -> note(call, warning));
      }
    } catch (RuntimeException | LinkageError broken) {
      note(call, TrialBinder.LEFT_TO_RUN_TIME + broken);
    }
  }

  private boolean isAnnotated(CallFinder.TemplateCall call) {
    return call.type() != null
        && environment.getTypeUtils().asElement(call.type()) instanceof TypeElement type
        && AnnotationMirrors.templated(type) != null;
  }

  private void note(CallFinder.TemplateCall call, String message) {
    trees.printMessage(Kind.NOTE, message, call.path().getLeaf(), call.path().getCompilationUnit());
  }
}
