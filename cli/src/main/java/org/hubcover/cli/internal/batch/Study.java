package org.hubcover.cli.internal.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A study file. An empty list of methods, solvers or seeds leaves the choice to the command line.
 *
 * @param file where it was read from
 * @param subjects the instances
 * @param command {@code pareto}, {@code solve} or {@code evaluate}
 * @param methods the methods to run
 * @param solvers the solvers to run each method on, if it uses one
 * @param seeds the seeds to run each with
 * @param shards into how many parts each front is split
 * @param flags more words for every run
 * @param resources what each run may use
 * @param slurm more options for {@code sbatch}
 */
record Study(
    Path file,
    List<Subject> subjects,
    String command,
    List<String> methods,
    List<String> solvers,
    List<Long> seeds,
    int shards,
    List<String> flags,
    Resources resources,
    List<String> slurm) {

  /**
   * An instance, and the values to try in it.
   *
   * @param label its path as the study gives it
   * @param file its path from here
   * @param grid the values of each field
   */
  record Subject(String label, Path file, Map<String, List<Object>> grid) {}

  /**
   * What one run may use.
   *
   * @param seconds its time limit, or infinity
   * @param threads its threads
   * @param megabytes its heap, or 0 for an even share of half the machine's memory
   */
  record Resources(double seconds, int threads, long megabytes) {}
}
