package org.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The manual shows each example as it is, and what it prints. */
class ExamplesTest {
  private static final Path ROOT = Path.of(System.getProperty("hubcover.root"));

  @Test
  void wholeFront() throws IOException {
    check("WholeFront", WholeFront::main, ROOT.resolve("examples/multi-period.json").toString());
  }

  @Test
  void ownData() throws IOException {
    check("OwnData", OwnData::main);
  }

  @Test
  void knapsack() throws IOException {
    check("Knapsack", Knapsack::main);
  }

  private static void check(String name, Consumer<String[]> main, String... args)
      throws IOException {
    PrintStream usual = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      main.accept(args);
    } finally {
      System.setOut(usual);
    }
    String source = Files.readString(Path.of("src/main/java/org/example", name + ".java"));
    String code = source.substring(source.indexOf("/**"));
    assertThat(Files.readString(ROOT.resolve("docs/library.md")))
        .containsIgnoringNewLines(
            "```java" + code + "``````text" + printed.toString(UTF_8) + "```");
  }
}
