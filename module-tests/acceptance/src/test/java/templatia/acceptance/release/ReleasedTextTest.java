package templatia.acceptance.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import templatia.acceptance.javac.Jdk;
import templatia.acceptance.release.corpus.CorpusReader;

/** What a release wrote is read with the same meaning. The build runs this on both paths. */
class ReleasedTextTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("templatia.acceptance.release.Releases#corpusFiles")
  void itIsRead(Path corpus) throws IOException {
    assumeTrue(CorpusReader.suitsThisJdk(corpus), "It has another JDK's names of zones.");
    String report = reportOn(corpus);
    assertTrue(report.isEmpty(), report);
  }

  @Test
  void itIsReadOnAnotherJdk() throws IOException, InterruptedException {
    Path home = Jdk.otherHome();
    assumeTrue(home != null, "No second JDK was found. Name one in TEMPLATIA_OTHER_JDK.");
    List<String> command =
        new ArrayList<>(
            List.of(
                home.resolve("bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dtemplatia.hotAfter=" + Integer.getInteger("templatia.hotAfter", -1),
                "-cp",
                System.getProperty("java.class.path"),
                CorpusReader.class.getName(),
                folder.toString()));
    Releases.corpusFiles().forEach(file -> command.add(file.toString()));
    Path errors = folder.resolve("errors.log");
    Process reader = new ProcessBuilder(command).redirectError(errors.toFile()).start();
    String report = new String(reader.getInputStream().readAllBytes(), ISO_8859_1);
    assertEquals(0, reader.waitFor(), Files.readString(errors, ISO_8859_1));
    assertTrue(report.isEmpty(), report);
  }

  @Test
  void anotherValueARejectionAndAnInvalidTemplateAreReported() throws IOException {
    String corpus =
        """
        Numbered\t{n} {s}
        \ttext file+ lines+\t7 a\\tb\tNumbered(n=7, s="a\\tb")
        \ttext\t7 a\tNumbered(n=8, s="a")
        \tlines\t7 a\\nx\\n\tNumbered(n=7, s="a")
        Numbered\t{n} {unknown}
        """;
    List<String> report =
        reportOn(Files.writeString(folder.resolve("a.tsv"), corpus)).lines().toList();
    assertEquals("3 failures in 5 texts:", report.get(0));
    assertEquals(
        List.of("a.tsv:3", "a.tsv:4", "a.tsv:5"),
        report.stream().skip(1).map(line -> line.substring(0, line.indexOf(' '))).toList());
  }

  @Test
  void aLineThatIsListedAsCorrectedMustDiffer() throws IOException {
    Files.writeString(folder.resolve("corrected.txt"), "a.tsv:2\na.tsv:3\n");
    String corpus = "Text\t{s}\n\ttext\ta\tText(s=\"b\")\n\ttext\ta\tText(s=\"a\")\n";
    assertEquals(
        "1 failures in 2 texts:\na.tsv:3 {s} []: it holds, so take it out of corrected.txt",
        reportOn(Files.writeString(folder.resolve("a.tsv"), corpus)));
  }

  private String reportOn(Path corpus) throws IOException {
    CorpusReader reader = new CorpusReader(folder);
    reader.read(corpus);
    return reader.report();
  }
}
