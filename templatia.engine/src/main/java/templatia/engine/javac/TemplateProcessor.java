package templatia.engine.javac;

import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Checks every {@code @Templated}, {@code @TemplateField} and {@code Template.of}, and generates
 * nothing. It waits for the last round, as another processor may still generate a component's type
 * or its converter.
 */
public final class TemplateProcessor extends AbstractProcessor {
  /** An element is valid only in its round, so a type is kept by name. */
  private record SourceName(String module, String type) {}

  private final Set<SourceName> sources = new LinkedHashSet<>();

  /** For javac. */
  public TemplateProcessor() {}

  /** javac calls this even for sources without {@code @Templated}, for which it runs no round. */
  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    try {
      if (seesApi()) {
        CallListener.register(environment);
      }
    } catch (LinkageError withoutTreeApi) {
      // Another compiler may run where jdk.compiler is absent. Calls are then left to run time.
    }
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(AnnotationMirrors.TEMPLATED, AnnotationMirrors.TEMPLATE_FIELD);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, it draws a warning from -Xlint.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Elements elements = processingEnv.getElementUtils();
    for (TypeElement type : ElementFilter.typesIn(round.getRootElements())) {
      String module = elements.getModuleOf(type).getQualifiedName().toString();
      sources.add(new SourceName(module, type.getQualifiedName().toString()));
    }
    if (round.processingOver() && seesApi()) {
      Set<TypeElement> types = new LinkedHashSet<>();
      for (SourceName name : sources) {
        TypeElement type =
            elements.getTypeElement(elements.getModuleElement(name.module), name.type);
        if (type != null) {
          types.add(type);
        }
      }
      new TemplateCheck(new Compilation(processingEnv, types), processingEnv.getMessager()).run();
    }
    return true;
  }

  /**
   * For a named module, Maven puts the API on the module path and the engine on the class path.
   * javac then finds this processor, which nobody asked for, without the classes that it needs.
   */
  private static boolean seesApi() {
    try {
      Class.forName(AnnotationMirrors.TEMPLATED, false, TemplateProcessor.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }
}
