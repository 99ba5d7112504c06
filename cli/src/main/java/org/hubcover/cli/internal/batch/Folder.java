package org.hubcover.cli.internal.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubcover.instances.InputException;

/**
 * Where a study keeps its files.
 *
 * @param root an absolute path. It holds one result for each run, and the table
 */
record Folder(Path root) {
  private static final int LONGEST_TITLE = 120;

  /** Returns a file name that any system takes, and that differs whenever the digest does. */
  static String name(String title, String digest) {
    String plain = title.replaceAll("[^A-Za-z0-9._-]+", "-").replaceFirst("^[.-]+", "");
    return plain.substring(0, Math.min(plain.length(), LONGEST_TITLE))
        + "_"
        + digest.substring(0, 10);
  }

  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  static void remove(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new InputException("Cannot remove " + file + ". Check who may write there.", e);
    }
  }

  Path result(String run) {
    return root.resolve(run + ".json");
  }

  Path log(String run) {
    return within("logs").resolve(run + ".log");
  }

  Path ending(String run) {
    return within("endings").resolve(run + ".json");
  }

  Path instance(String name) {
    return within("instances").resolve(name + ".json");
  }

  Path table() {
    return within("").resolve("summary.csv");
  }

  /** Returns a subfolder, which is made if need be. */
  Path within(String name) {
    Path folder = root.resolve(name);
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(
          "Cannot make the folder " + folder + ". Choose another with --results.", e);
    }
  }
}
