package org.hubcover.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedCasesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"multi-period", "congestion", "multimodal", "hierarchical", "priority-queue"})
  void everyCaseReadsAndSurvivesWriting(String model, @TempDir Path directory) throws IOException {
    try (Stream<Path> files = Files.list(SharedData.path("cases/" + model))) {
      assertThat(files.filter(file -> file.toString().endsWith(".json")))
          .isNotEmpty()
          .allSatisfy(
              file -> {
                Instance instance = Instances.read(file);
                Instances.write(instance, directory.resolve("copy.json"));
                assertThat(instance.model()).isEqualTo(model);
                assertThat(Instances.read(directory.resolve("copy.json"))).isEqualTo(instance);
              });
    }
  }
}
