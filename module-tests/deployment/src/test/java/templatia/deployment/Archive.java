package templatia.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/** The files of a jar, in memory. */
final class Archive {
  private static final String SERVICES = "META-INF/services/";
  private static final String DESCRIPTOR = "module-info.class";

  private final Map<String, byte[]> files = new TreeMap<>();

  /** Reads a jar or a folder. */
  static Archive of(Path source) throws IOException {
    if (Files.isDirectory(source)) {
      return read(source);
    }
    try (FileSystem jar = FileSystems.newFileSystem(source)) {
      return read(jar.getPath("/"));
    }
  }

  private static Archive read(Path root) throws IOException {
    Archive archive = new Archive();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        String name = root.relativize(file).toString().replace('\\', '/');
        archive.files.put(name, Files.readAllBytes(file));
      }
    }
    return archive;
  }

  /** Lists the module's providers for the class path too. */
  Archive withServiceFiles() {
    for (var provides : ModuleDescriptor.read(ByteBuffer.wrap(files.get(DESCRIPTOR))).provides()) {
      files.put(
          SERVICES + provides.service(), String.join("\n", provides.providers()).getBytes(UTF_8));
    }
    return this;
  }

  Archive without(String name) {
    files.remove(name);
    return this;
  }

  /** Adds another jar as a fat jar's builder does: of two files of one name, the first stays. */
  void add(Archive other, boolean mergesServices) {
    other.files.forEach(
        (name, content) -> {
          boolean isMerged = mergesServices && name.startsWith(SERVICES);
          files.merge(name, content, (first, second) -> isMerged ? joined(first, second) : first);
        });
    files.remove(DESCRIPTOR);
  }

  private static byte[] joined(byte[] first, byte[] second) {
    return (new String(first, UTF_8) + "\n" + new String(second, UTF_8)).getBytes(UTF_8);
  }

  Archive withMainClass(String name) {
    files.put("META-INF/MANIFEST.MF", ("Main-Class: " + name + "\n").getBytes(UTF_8));
    return this;
  }

  Path writeTo(Path jar) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new JarEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
    return jar;
  }
}
