package templatia.engine.javac;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;
import templatia.api.TypeConverter;
import templatia.engine.model.Types;

/** The converters that javac can see but not run. Their type argument tells what they convert. */
final class SightedConverters {
  private static final String SERVICE = TypeConverter.class.getName();
  private static final String SERVICE_FILE = "META-INF/services/" + SERVICE;

  /** The names of the types that a class in this build converts, whether or not as a provider. */
  final Set<String> compiled = new HashSet<>();

  /** Those that a provider in a module or a service file converts. */
  final Set<String> provided = new HashSet<>();

  /** Whether some provider's declaration does not tell its type. */
  boolean hasUnknownProvider;

  /** If so, other jars may have one too: javac shows only the first. */
  final boolean hasServiceFileOnClassPath;

  private final Compilation compilation;
  private final LentConverters lent;

  SightedConverters(Compilation compilation, LentConverters lent) {
    this.compilation = compilation;
    this.lent = lent;
    for (TypeElement source : compilation.sources) {
      String converted = convertedBy(source);
      if (converted != null) {
        compiled.add(converted);
      }
    }
    for (ModuleElement module : compilation.elements.getAllModuleElements()) {
      for (var provides : ElementFilter.providesIn(module.getDirectives())) {
        if (provides.getService().getQualifiedName().contentEquals(SERVICE)) {
          provides.getImplementations().forEach(this::addProvider);
        }
      }
    }
    hasServiceFileOnClassPath = addServiceFile(StandardLocation.CLASS_PATH);
    addServiceFile(StandardLocation.CLASS_OUTPUT);
    addServiceFile(StandardLocation.SOURCE_PATH);
  }

  private boolean addServiceFile(StandardLocation location) {
    String text = compilation.read(location, SERVICE_FILE);
    if (text == null) {
      return false;
    }
    for (String line : text.lines().toList()) {
      String name = line.replaceFirst("#.*", "").strip().replace('$', '.');
      if (!name.isEmpty()) {
        compilation.elements.getAllTypeElements(name).forEach(this::addProvider);
      }
    }
    return true;
  }

  private void addProvider(TypeElement provider) {
    // What the processor path has of a class that is being compiled is left from an earlier build.
    if (compilation.sources.contains(provider)
        || !lent.hasProvider(compilation.binaryName(provider))) {
      String converted = convertedBy(provider);
      if (converted == null) {
        hasUnknownProvider = true;
      } else {
        provided.add(converted);
      }
    }
  }

  /** Returns the name of the type that a class converts, or null if it does not tell of one. */
  private String convertedBy(TypeElement type) {
    List<TypeMirror> candidates = new ArrayList<>(List.of(type.asType()));
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (method.getSimpleName().contentEquals("provider")
          && method.getModifiers().contains(Modifier.STATIC)) {
        candidates.add(0, method.getReturnType());
      }
    }
    for (int i = 0; i < candidates.size(); i++) {
      if (candidates.get(i) instanceof DeclaredType candidate
          && candidate.getKind() == TypeKind.DECLARED) {
        if (((TypeElement) candidate.asElement()).getQualifiedName().contentEquals(SERVICE)) {
          List<? extends TypeMirror> arguments = candidate.getTypeArguments();
          return arguments.isEmpty() ? null : nameOf(arguments.get(0), type);
        }
        candidates.addAll(compilation.types.directSupertypes(candidate));
      }
    }
    return null;
  }

  private String nameOf(TypeMirror converted, TypeElement converter) {
    if (converted.getKind() != TypeKind.DECLARED && converted.getKind() != TypeKind.ARRAY) {
      return null;
    }
    MirrorModels mirrors = new MirrorModels(compilation, lent);
    String name = Types.boxName(mirrors.resolve(converted, mirrors.of(converter)).className());
    return name.equals("java.lang.Object") ? null : name;
  }
}
