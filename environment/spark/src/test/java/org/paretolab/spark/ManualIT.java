package org.paretolab.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretolab.project.Snippets;

class ManualIT {
  @Test
  void theSparkCodeOfTheManualCompiles(@TempDir Path scratch) throws IOException {
    var snippets = new Snippets(Path.of("../.."), "java spark");
    assertThat(snippets.pages()).isNotEmpty();
    for (Path page : snippets.pages()) {
      assertThat(snippets.errors(page, scratch)).isEmpty();
    }
  }
}
