package org.hubcover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial's commands run, and print what it quotes. */
class TutorialTest {
  private static final Path ROOT = Path.of(System.getProperty("hubcover.root"));
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w*)\n(.*?)```");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
  private static final Pattern EXIT = Pattern.compile(" +# exits (\\d)$");

  @TempDir Path folder;

  @Test
  void eachCommandPrintsWhatFollowsIt() throws IOException {
    String printed = "";
    int quotes = 0;
    for (MatchResult block : blocks(page("docs/tutorial.md"))) {
      switch (block.group(1)) {
        case "sh" -> printed = run(block.group(2));
        case "csv" ->
            assertThat(page("examples/carrier/towns.csv").lines())
                .containsSubsequence(block.group(2).lines().toList());
        default -> {
          // A terminal mixes standard output and standard error, so the order is not compared.
          assertThat(printed.lines().map(TutorialTest::comparable))
              .containsAll(
                  block
                      .group(2)
                      .lines()
                      .map(TutorialTest::comparable)
                      .filter(line -> !line.equals("..."))
                      .toList());
          quotes++;
        }
      }
    }
    assertThat(quotes).isGreaterThan(4);
    assertThat(folder.resolve("carrier.html")).content().contains("Newhaven");
  }

  @Test
  void theReadmeStartsAsTheTutorialDoes() throws IOException {
    String readme = page("README.md");
    String commands = blocks(readme.substring(readme.indexOf("## From your own"))).get(0).group(2);
    assertThat(page("docs/tutorial.md").lines()).containsSubsequence(commands.lines().toList());
  }

  @Test
  void theInstancesInTheManualAreValid() throws IOException {
    List<MatchResult> instances = blocks(page("docs/instances.md"));
    assertThat(instances).hasSize(2);
    for (MatchResult instance : instances) {
      Files.writeString(folder.resolve("shown.json"), instance.group(2));
      assertThat(run("./hubcover pareto shown.json")).contains("The front is complete.");
    }
  }

  private static String page(String path) throws IOException {
    return Files.readString(ROOT.resolve(path)).replace("\r\n", "\n");
  }

  private static List<MatchResult> blocks(String page) {
    return BLOCK.matcher(page).results().toList();
  }

  private String run(String commands) {
    return commands
        .replace("\\\n", " ")
        .lines()
        .map(this::runOne)
        .collect(Collectors.joining())
        .replace(folder + File.separator, "")
        .replace(ROOT + File.separator, "")
        .replace(File.separatorChar, '/');
  }

  private String runOne(String line) {
    int code = EXIT.matcher(line).results().mapToInt(exit -> Integer.parseInt(exit.group(1))).sum();
    Object[] words =
        WORD.matcher(EXIT.matcher(line).replaceFirst(""))
            .results()
            .skip(1)
            .map(word -> placed(word.group(word.group(1) == null ? 0 : 1)))
            .toArray();
    Shell.Outcome outcome = Shell.run(words);
    assertThat(outcome.code()).as("%s%n%s", line, outcome.err()).isEqualTo(code);
    return outcome.out() + outcome.err();
  }

  private String placed(String word) {
    if (word.startsWith("examples/")) {
      return ROOT.resolve(word).toString();
    }
    return word.matches("[\\w-]+\\.(json|html|xlsx)") ? folder.resolve(word).toString() : word;
  }

  /** Without the padding of columns, and the time that a run took. */
  private static String comparable(String line) {
    return line.strip().replaceAll(" +", " ").replaceAll(" in [\\d.]+ s\\b", "");
  }
}
