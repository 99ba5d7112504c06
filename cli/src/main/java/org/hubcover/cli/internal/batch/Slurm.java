package org.hubcover.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.cli.internal.results.Fingerprints;
import org.hubcover.instances.InputException;
import org.hubcover.solver.Deadline;

/** Submits a study's runs with {@code sbatch}, and watches them with {@code squeue}. */
final class Slurm {
  private static final int LONGEST_PAUSE_SECONDS = 30;
  private static final int MOST_SILENT_POLLS = 5;

  /** What two Java processes and a solver need beside a run's heap. */
  private static final int OVERHEAD_MEGABYTES = 768;

  private final Folder folder;
  private final Terminal terminal;

  /** One name for each results folder, by which a restart finds the array that is still queued. */
  private final String jobName;

  Slurm(Folder folder, Terminal terminal) {
    this.folder = folder;
    this.terminal = terminal;
    jobName = Folder.name("hubcover", Fingerprints.ofText(folder.root().toString()));
  }

  String jobName() {
    return jobName;
  }

  boolean isBusy() {
    return !call(List.of("squeue", "--noheader", "--name=" + jobName, "--format=%i")).isBlank();
  }

  /** Returns the job's id. The study's own options come last, so they override these. */
  String submit(List<Task> tasks, Study study, OptionalInt atOnce) {
    Path script = JobArray.write(tasks, folder);
    List<String> command =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--output=" + logPattern(),
                "--cpus-per-task=" + study.resources().threads()));
    if (study.resources().megabytes() > 0) {
      command.add("--mem=" + (study.resources().megabytes() + OVERHEAD_MEGABYTES) + "M");
    }
    command.addAll(study.slurm());
    String throttle = atOnce.isPresent() ? "%" + atOnce.getAsInt() : "";
    command.addAll(
        List.of(
            "--parsable",
            "--job-name=" + jobName,
            "--array=1-" + JobArray.size(tasks.size()) + throttle,
            script.toString()));
    List<String> answer = call(command).lines().toList();
    return answer.isEmpty() ? jobName : answer.get(answer.size() - 1).split(";", -1)[0];
  }

  /** Waits until no task is left. Returns false if the deadline came first. */
  boolean await(Deadline deadline, Consumer<String> progress) {
    int silent = 0;
    for (double pause = 0.5;
        !deadline.isReached();
        pause = Math.min(LONGEST_PAUSE_SECONDS, 1.1 * pause)) {
      try {
        if (!isBusy()) {
          return true;
        }
        silent = 0;
      } catch (InputException e) {
        // A busy controller times out now and then, and Ctrl-C reaches squeue too.
        if (++silent > MOST_SILENT_POLLS) {
          throw e;
        }
        progress.accept(e.getMessage() + " Trying again.");
      }
      for (int tenth = 0; tenth < 10 * pause && !deadline.isReached(); tenth++) {
        LockSupport.parkNanos(100_000_000);
      }
    }
    return false;
  }

  /** Slurm expands each % in this path, and cannot be made to keep a backslash. */
  private String logPattern() {
    String logs = folder.within("slurm").toString();
    return logs.contains("\\") ? "/dev/null" : logs.replace("%", "%%") + "/%A_%a.log";
  }

  private String call(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(terminal.environment());
    // A user's default filters for squeue could hide tasks that are still queued.
    builder.environment().keySet().removeIf(variable -> variable.startsWith("SQUEUE_"));
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new InputException(
            command.get(0)
                + " failed: "
                + err.strip()
                + ". Check the cluster, and the study's slurm options.");
      }
      return out;
    } catch (IOException e) {
      throw new InputException(
          "Cannot run "
              + command.get(0)
              + ". Use --slurm where Slurm's commands are on the PATH, or leave it out.",
          e);
    }
  }
}
