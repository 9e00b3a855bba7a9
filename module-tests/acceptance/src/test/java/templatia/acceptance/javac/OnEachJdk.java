package templatia.acceptance.javac;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a subclass's tests once with each JDK's compiler. */
@ParameterizedClass
@EnumSource(Jdk.class)
abstract class OnEachJdk {
  @Parameter Jdk jdk;
  @TempDir Path folder;

  Build build() throws IOException {
    return new Build(jdk, folder);
  }
}
