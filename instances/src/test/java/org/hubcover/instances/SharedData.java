package org.hubcover.instances;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public data and the cases with known answers, which lie outside the repository. */
public final class SharedData {
  private SharedData() {}

  /** A path in the shared folder. Skips the test when it is absent. */
  public static Path path(String relative) {
    Path path = Path.of(System.getProperty("hubcover.shared", "../shared")).resolve(relative);
    assumeTrue(Files.exists(path), "needs the shared data at " + path);
    return path;
  }
}
