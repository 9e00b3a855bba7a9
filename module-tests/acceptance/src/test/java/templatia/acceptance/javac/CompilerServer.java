package templatia.acceptance.javac;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Runs javac on request, until its input ends. It has a JVM of its own, where a processor sees
 * nothing but the processor path, and only the first build pays for a cold compiler.
 */
final class CompilerServer {
  private CompilerServer() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    ObjectOutputStream out = new ObjectOutputStream(System.out);
    out.flush();
    System.setOut(System.err);
    ObjectInputStream in = new ObjectInputStream(System.in);
    while (in.readObject() instanceof String[] options) {
      out.writeObject(compile(options, (String[]) in.readObject()));
      out.flush();
    }
  }

  /** Returns each diagnostic's kind, line and message. */
  private static String[][] compile(String[] options, String[] files) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    List<String[]> report = new ArrayList<>();
    try (StandardJavaFileManager manager =
        javac.getStandardFileManager(found, Locale.ROOT, StandardCharsets.UTF_8)) {
      var sources = manager.getJavaFileObjects(files);
      javac.getTask(Writer.nullWriter(), manager, found, List.of(options), null, sources).call();
    } catch (RuntimeException crash) {
      report.add(new String[] {"CRASH", "0", crash.toString()});
    }
    for (Diagnostic<?> diagnostic : found.getDiagnostics()) {
      report.add(
          new String[] {
            diagnostic.getKind().name(),
            Long.toString(diagnostic.getLineNumber()),
            diagnostic.getMessage(Locale.ROOT)
          });
    }
    return report.toArray(new String[0][]);
  }
}
