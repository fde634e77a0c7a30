package org.paretolab.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  private static final Snippets SNIPPETS = new Snippets(Path.of(".."), "java");

  @TempDir Path scratch;

  static List<Path> pages() throws IOException {
    return SNIPPETS.pages();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theCodeOfEachPageCompiles(Path page) throws IOException {
    assertThat(SNIPPETS.errors(page, scratch)).isEmpty();
  }

  @Test
  void aMistakeIsReportedAtItsLine() throws IOException {
    String text =
        """
        ```java
        import java.time.Duration;
        Box box = Box.cube(2, 0, 1);
        ```
        Prose, and a block for another test.
        ```java spark
        not compiled here
        ```
          ```java
          Duration.ofDays(box.noSuchMethod());
          ```
        """;
    Path page = Files.writeString(scratch.resolve("page.md"), text);
    assertThat(SNIPPETS.errors(page, scratch))
        .singleElement()
        .asString()
        .startsWith("page.md:10: cannot find symbol")
        .contains("noSuchMethod");
  }
}
