package org.hubcover.cplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.SolverUnavailableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CplexSolverTest {
  @TempDir Path folder;

  @Test
  void theVariableComesBeforeTheSettingAndTheSettingBeforeStudio() throws IOException {
    Path studio = Files.createDirectories(folder.resolve("studio/cplex/bin/x86-64_linux"));
    Path inStudio = Files.createFile(studio.resolve("libcplex2211.so")).toRealPath();
    Files.createFile(studio.resolve("libcplex2211mpiworker.so"));
    Path bySetting = Files.createFile(folder.resolve("setting.so"));
    Path byVariable = Files.createFile(folder.resolve("variable.so"));
    Map<String, String> settings = Map.of("cplex.library", bySetting.toString());
    Map<String, String> environment = new HashMap<>();

    environment.put("CPLEX_STUDIO_DIR2211", folder.resolve("studio").toString());
    assertThat(new LibraryFinder(Map.of(), environment).find()).isEqualTo(inStudio);
    assertThat(new LibraryFinder(settings, environment).find()).isEqualTo(bySetting);
    environment.put("HUBCOVER_CPLEX_LIBRARY", byVariable.toString());
    assertThat(new LibraryFinder(settings, environment).find()).isEqualTo(byVariable);
  }

  @Test
  void aNamedLibraryThatIsMissingIsNotReplacedByAnother() {
    assertRefused(folder.resolve("absent.so"), "there is no CPLEX library there");
  }

  @Test
  void aLibraryForAnotherPlatformIsRefused() throws IOException {
    assertRefused(
        Files.writeString(folder.resolve("cplex2211.dll"), "MZ".repeat(99)), "cannot be loaded");
  }

  @Test
  void aCutOffLibraryIsRefusedBeforeItCanCrashTheProcess() throws IOException {
    ByteBuffer header = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
    header.put(new byte[] {0x7f, 'E', 'L', 'F', 2}).putLong(0x28, 27_000_000);

    assertRefused(Files.write(folder.resolve("libcplex2220.so"), header.array()), "cut off");
  }

  @Test
  void aLibraryWithoutCplexsFunctionsIsRefused() {
    Path other = Path.of(System.getProperty("java.home"), "lib", System.mapLibraryName("zip"));
    assumeTrue(Files.exists(other), "this JDK has no " + other);

    assertRefused(other, "is not CPLEX 12.10 or later");
  }

  @Test
  void theCommunityEditionsLimitIsExplained() {
    Solver cplex = new CplexSolver();
    assumeTrue(cplex.availability().usable(), "CPLEX is not installed");
    for (boolean integer : new boolean[] {false, true}) {
      LinearModel model = new LinearModel();
      for (int count = 0; count < 1001; count++) {
        model.setInteger(model.addContinuous("x", 0, 1), integer);
      }
      Throwable refusal = catchThrowable(() -> cplex.solve(model, SolveOptions.defaults()));
      assumeTrue(refusal != null, "this CPLEX has no size limit");
      assertThat(refusal)
          .isInstanceOf(SolverUnavailableException.class)
          .hasMessageContainingAll("Community Edition", "1,000", "--solver scip");
    }
  }

  private static void assertRefused(Path library, String cause) {
    Solver cplex =
        new CplexSolver(new LibraryFinder(Map.of("cplex.library", library.toString()), Map.of()));

    assertThat(cplex.availability().usable()).isFalse();
    assertThatThrownBy(() -> cplex.open(new LinearModel()))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContainingAll(library.toString(), cause, "cplex.library=");
  }
}
