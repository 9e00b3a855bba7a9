package templatia.engine.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.StandardLocation;

/** What javac knows of one build, in its last round. */
final class Compilation {
  final Elements elements;
  final Types types;

  /** The types that are being compiled, with their member types. */
  final Set<TypeElement> sources;

  private final ProcessingEnvironment environment;
  private final ModuleFinder jdk = ModuleFinder.ofSystem();

  Compilation(ProcessingEnvironment environment, Set<TypeElement> sources) {
    this.environment = environment;
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.sources = sources;
  }

  String binaryName(TypeElement type) {
    return elements.getBinaryName(type).toString();
  }

  boolean isPlatformType(TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    return module != null && jdk.find(module.getQualifiedName().toString()).isPresent();
  }

  /** Returns the text of the first file of that name at a location, or null. */
  String read(StandardLocation location, String path) {
    try (InputStream in = open(location, path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException absent) {
      return null;
    }
  }

  boolean hasClassFile(StandardLocation location, TypeElement type) {
    try {
      open(location, binaryName(type).replace('.', '/') + ".class").close();
      return true;
    } catch (IOException absent) {
      return false;
    }
  }

  private InputStream open(StandardLocation location, String path) throws IOException {
    try {
      return environment.getFiler().getResource(location, "", path).openInputStream();
    } catch (RuntimeException unsupported) {
      // Compilers differ in what they throw for a location that is unset or holds many modules.
      throw new IOException(unsupported);
    }
  }
}
