package templatia.acceptance.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import templatia.acceptance.release.api.Signatures;

/** A program that was written against a release still compiles and links. */
class ReleasedApiTest {
  private static final String RELEASES = "templatia.acceptance.release.Releases#folders";

  @ParameterizedTest
  @MethodSource(RELEASES)
  void typesAreCompatible(Path release) throws IOException {
    Signatures released = Signatures.read(release.resolve(Releases.SIGNATURES));
    assertEquals(List.of(), released.types().brokenBy(Signatures.ofTypes()));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void modulesAreCompatible(Path release) throws IOException {
    assumeTrue(Signatures.isCompiledAsModules(), "The code was compiled without its descriptors.");
    Signatures released = Signatures.read(release.resolve(Releases.SIGNATURES));
    assertEquals(List.of(), released.modules().brokenBy(Signatures.ofModules()));
  }
}
