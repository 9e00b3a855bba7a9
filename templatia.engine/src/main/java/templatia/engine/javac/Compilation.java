package templatia.engine.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.StandardLocation;

/** What javac knows of one build, from its last round on. */
final class Compilation {
  final Elements elements;
  final Types types;

  /** The types that are being compiled, with their member types. */
  final Set<TypeElement> sources = new LinkedHashSet<>();

  private final ProcessingEnvironment environment;
  private final ModuleFinder jdk = ModuleFinder.ofSystem();

  Compilation(ProcessingEnvironment environment, Set<TypeElement> topLevel) {
    this.environment = environment;
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    topLevel.forEach(this::addWithMembers);
  }

  private void addWithMembers(TypeElement type) {
    if (sources.add(type)) {
      ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::addWithMembers);
    }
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
      if (location == StandardLocation.CLASS_OUTPUT) {
        // Asking the filer for a file that another processor has written draws a warning.
        URI beside = environment.getFiler().getResource(location, "", path + ".none").toUri();
        if ("file".equals(beside.getScheme())) {
          String name = path.substring(path.lastIndexOf('/') + 1);
          return Files.newInputStream(Path.of(beside).resolveSibling(name));
        }
      }
      return environment.getFiler().getResource(location, "", path).openInputStream();
    } catch (RuntimeException unsupported) {
      // Compilers differ in what they throw for a location that is unset or holds many modules.
      throw new IOException(unsupported);
    }
  }
}
