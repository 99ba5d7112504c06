package org.hubcover.cli.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubcover.cli.Shell;
import org.hubcover.cli.Towns;
import org.hubcover.instances.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenariosTest {
  @TempDir Path folder;

  @Test
  void aGridVariesAFlagBesideThoseOfEveryRun() throws IOException {
    Shell.Outcome outcome =
        run("'grid': {'forbid': ['', 'Cedar; Ash']}, 'flags': ['--baseline', 'Ash | Birch']");
    assertThat(outcome.out())
        .contains(
            "instance,forbid,method,",
            "best_flow,best_cost,baseline_flow,baseline_cost",
            "towns.json,,auto,,1,done,4,4,true,108,10,73,45,",
            "towns.json,Cedar; Ash,auto,,1,done,2,2,true,100,20,73,45,");
  }

  @Test
  void theHubsOfEvaluateAreNetworks() throws IOException {
    assertThat(run("'command': 'evaluate', 'grid': {'hubs': 'Elm | Ash'}").out())
        .contains("towns.json,Elm | Ash,auto,,1,done,1,1,true,52,35,");
    assertThat(run("'command': 'evaluate'").err()).contains("evaluate needs a network");
  }

  @Test
  void aMisspeltNodeIsRefusedBeforeAnyRun() throws IOException {
    Shell.Outcome outcome = run("'grid': {'require': ['Ash', 'Elk']}");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("study.json", "Did you mean \"Elm\"?");
    assertThat(outcome.out()).isEmpty();
  }

  private Shell.Outcome run(String fields) throws IOException {
    Instances.write(Towns.PLAIN, folder.resolve("towns.json"));
    String study = ("{'format': 1, 'instances': 'towns.json', " + fields + "}").replace('\'', '"');
    return Shell.run(
        "batch",
        Files.writeString(folder.resolve("study.json"), study),
        "--results",
        folder.resolve("results"),
        "--format=csv");
  }
}
