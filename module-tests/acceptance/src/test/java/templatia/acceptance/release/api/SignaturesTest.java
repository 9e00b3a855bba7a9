package templatia.acceptance.release.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The check finds each kind of break, and lets compatible changes pass. */
class SignaturesTest {
  /** A type before and after, and a part of the complaint about that; "-" for none. */
  record Change(String before, String after, String complaint) {}

  static final List<Change> CHANGES =
      """
      class A { public static class B {} } | class A {} | A$B no longer offers public class
      class A { public void m() {} } | class A {} | no longer offers public void m()
      class A { public A(int n) {} } | class A { public A(long n) {} } | public new(int)
      class A { public int f; } | class A {} | public int f
      class A { public int f; } | class A { public final int f = 1; } | to assign f
      interface A { int N = 1; } | interface A { int N = 2; } | N = [1]
      interface A { List<String> m(); } | interface A { List<Object> m(); } | List<String> m()
      interface A { void m(List<?> x); } | interface A { void m(List<A> x); } | m(java.util.List<?>)
      interface A<T> {} | interface A<T extends Number> {} | interface<T>
      interface A { <T> T m(); } | interface A { <T extends A> T m(); } | <T> T m()
      interface A { void m(int... n); } | interface A { void m(int[] n); } | variable arity
      interface A extends Runnable {} | interface A { void run(); } | supertype java.lang.Runnable
      interface A {} | abstract class A {} | public interface
      class A { public void m() {} } | class A { protected void m() {} } | public void m()
      class A { protected void m() {} } | class A { void m() {} } | protected void m()
      class A { public class B {} } | class A { class B {} } | public inner class
      class A { public void m() {} } | class A { public static void m() {} } | public void m()
      class A {} | final class A {} | to be extended
      class A {} | abstract class A {} | to be instantiated
      interface A {} | sealed interface A { record B() implements A {} } | to be extended
      class A { public void m() {} } | class A { public final void m() {} } | to override m()
      interface A {} | interface A { void m(); } | now demands an implementation of m()
      interface A {} | interface A extends Runnable {} | an implementation of run()
      interface A { default void m() {} } | interface A { void m(); } | an implementation of m()
      abstract class A {} | abstract class A { abstract void m(); } | an implementation of m()
      @interface A {} | @interface A { int n(); } | now demands a value for n
      @interface A { int n() default 1; } | @interface A { int n(); } | the default n = [1]
      @interface A { int[] n() default 1; } | @interface A { int[] n() default 2; } | the default n
      @Retention(RUNTIME) @interface A {} | @interface A {} | the retention RUNTIME
      @Target({TYPE, FIELD}) @interface A {} | @Target(TYPE) @interface A {} | the target FIELD
      interface A { void m(); } | interface A { void m() throws Exception; } | public void m()
      interface A { void m() throws Exception; } | interface A { void m(); } | throws Exception
      enum A { X, Y } | enum A { Y, X } | the constant X at 0
      enum A { X, Y } | enum A { X, Z, Y } | the constant Y at 1
      record A(int a, int b) {} | record A(int b, int a) {} | the components [a, b]
      sealed interface A { enum B implements A {} } \
        | sealed interface A { enum B implements A {} enum C implements A {} } | a case for
      class A extends Error { static final long serialVersionUID = 1; } \
        | class A extends Error { static final long serialVersionUID = 2; } | serialVersionUID 1
      class A extends Error { static final long serialVersionUID = 1; private int n; } \
        | class A extends Error { static final long serialVersionUID = 1; } | serial field int n
      class A {} | class A { public A() {} public A(int n) {} public void m() {} } | -
      class A {} | class A { public interface B { void m(); } } | -
      class A { private void m() {} int f; } | class A {} | -
      class A { protected void m() {} } | class A { public void m() {} } | -
      class A { public String toString() { return ""; } } | class A {} | -
      final class A { public void m() {} } | class A { public void m() {} } | -
      class A { public void m() {} } | class A extends B {} class B { public void m() {} } | -
      interface A {} | interface A { default void m() {} static void n() {} } | -
      interface A { void m(); } | interface A { default void m() {} } | -
      interface A { void m(); } | interface A { void m() throws IllegalStateException; } | -
      interface A {} | interface A extends java.io.Serializable {} | -
      @interface A {} | @interface A { int n() default 1; } | -
      @Target(TYPE) @interface A {} | @Target({TYPE, FIELD}) @interface A {} | -
      enum A { X } | enum A { X, Y } | -
      """
          .lines()
          .map(line -> line.split(" +\\| ", -1))
          .map(parts -> new Change(parts[0], parts[1], parts[2]))
          .toList();

  @TempDir static Path folder;

  @BeforeAll
  static void compileBothSides() throws IOException {
    compile("before", Change::before);
    compile("after", Change::after);
  }

  @ParameterizedTest
  @FieldSource("CHANGES")
  void changeOfAType(Change change) throws IOException {
    Path list = folder.resolve("signatures.txt");
    signatures("before", change).write(list);
    List<String> breaks = Signatures.read(list).brokenBy(signatures("after", change));
    if (change.complaint().equals("-")) {
      assertEquals(List.of(), breaks);
    } else {
      assertTrue(breaks.toString().contains(change.complaint()), breaks.toString());
    }
  }

  @Test
  void changeOfAModule() {
    Set<Requires.Modifier> transitive = Set.of(Requires.Modifier.TRANSITIVE);
    assertEquals(
        List.of("module m no longer offers the package p"),
        breaks(module().exports("p"), module().exports("p", Set.of("friend"))));
    assertEquals(
        List.of("module m no longer offers the module n"),
        breaks(module().requires(transitive, "n"), module().requires("n")));
    assertEquals(
        List.of("module m no longer offers the service p.S"),
        breaks(module().provides("p.S", List.of("p.T")), module()));
    assertEquals(
        List.of("module m now demands the module java.sql"),
        breaks(module(), module().requires("java.sql")));
    assertEquals(
        List.of("module m no longer offers its name"),
        breaks(module(), ModuleDescriptor.newModule("renamed")));
    assertEquals(
        List.of(),
        breaks(
            module().requires("n"),
            module().exports("p").requires(Set.of(Requires.Modifier.STATIC), "java.sql")));
  }

  private static ModuleDescriptor.Builder module() {
    return ModuleDescriptor.newModule("m");
  }

  private static List<String> breaks(
      ModuleDescriptor.Builder before, ModuleDescriptor.Builder after) {
    return Signatures.ofModule(before.build()).brokenBy(Signatures.ofModule(after.build()));
  }

  private static Signatures signatures(String side, Change change) throws IOException {
    Path root = folder.resolve(side);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()})) {
      return Signatures.ofPackage(root, "p" + CHANGES.indexOf(change), loader);
    }
  }

  private static void compile(String side, Function<Change, String> source) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none"));
    for (int i = 0; i < CHANGES.size(); i++) {
      Path file = Files.createDirectories(folder.resolve(side + "/p" + i)).resolve("A.java");
      Files.writeString(
          file,
          ("package p" + i + "; import java.util.*; import java.lang.annotation.*;")
              + "import static java.lang.annotation.ElementType.*;"
              + "import static java.lang.annotation.RetentionPolicy.*;"
              + ("public " + source.apply(CHANGES.get(i))));
      arguments.add(file.toString());
    }
    String[] command = arguments.toArray(String[]::new);
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, command));
  }
}
