package org.hubcover.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.hubcover.cli.internal.results.Fingerprints;
import org.hubcover.cli.internal.results.Json;
import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.AtomicFile;
import org.hubcover.instances.internal.JsonFile;

/**
 * The record of how a run ended. It is written last, with the digest of the run's result, so a run
 * whose result is missing or was changed counts as not run.
 *
 * @param status how it ended
 * @param seconds how long its process lived
 * @param note what it said, if it did not end as asked
 */
record Ending(Status status, double seconds, String note) {
  static final Ending NONE = new Ending(Status.NOT_RUN, Double.NaN, "");

  static Ending read(Folder folder, String run) {
    JsonNode saved = readIfWhole(folder.ending(run));
    for (Status status : Status.values()) {
      if (saved.path("format").asInt() == 1
          && saved.path("status").asText().equals(status.word())
          && saved.path("result").asText().equals(Fingerprints.of(folder.result(run)))) {
        return new Ending(
            status, saved.path("seconds").asDouble(Double.NaN), saved.path("note").asText());
      }
    }
    return NONE;
  }

  /** Returns a file's JSON, or a missing node if it is absent or damaged. */
  static JsonNode readIfWhole(Path file) {
    try {
      return Files.exists(file) ? JsonFile.read(file) : MissingNode.getInstance();
    } catch (InputException damaged) {
      return MissingNode.getInstance();
    }
  }

  void write(Folder folder, String run) {
    Map<String, Object> fields =
        Map.of(
            "format",
            1,
            "status",
            status.word(),
            "seconds",
            seconds,
            "note",
            note,
            "result",
            Fingerprints.of(folder.result(run)));
    AtomicFile.write(folder.ending(run), Json.pretty(new TreeMap<>(fields)).getBytes(UTF_8));
  }
}
