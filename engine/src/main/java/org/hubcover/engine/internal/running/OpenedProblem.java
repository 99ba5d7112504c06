package org.hubcover.engine.internal.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.hubcover.engine.internal.results.Heading;
import org.hubcover.engine.internal.results.WhatIf;
import org.hubcover.instances.Instance;
import org.hubcover.instances.spi.Fingerprints;
import org.hubcover.models.Problem;
import org.hubcover.models.Problems;
import org.hubcover.models.Settings;
import org.hubcover.solver.ModelFiles;

/**
 * A problem, and what ties results and checkpoints to it.
 *
 * @param posed the problem, with what the user has added to it
 * @param name the instance's, or else the file's
 * @param fingerprint gives the digest of the problem's file, with the choice
 * @param choice the objectives that the user named, if any
 * @param notices how that choice was taken
 * @param <D> the model's type of design
 */
public record OpenedProblem<D>(
    PosedProblem<D> posed,
    String name,
    Supplier<String> fingerprint,
    Optional<ObjectiveChoice> choice,
    List<String> notices) {
  private OpenedProblem(
      Problem<D> problem,
      String name,
      Supplier<String> fingerprint,
      Optional<ObjectiveChoice> choice,
      List<String> notices) {
    this(PosedProblem.of(problem, WhatIf.NONE), name, fingerprint, choice, notices);
  }

  public static <D> OpenedProblem<D> inFile(Problem<D> problem, Path file) {
    // Taken now, as the file may change before the problem is solved.
    String fingerprint = Fingerprints.of(file);
    return new OpenedProblem<>(
        problem,
        problem.instance().map(Instance::name).orElse(String.valueOf(file.getFileName())),
        () -> fingerprint,
        Optional.empty(),
        List.of());
  }

  public static OpenedProblem<?> chosen(Path file, ObjectiveChoice choice) {
    List<String> notices = new ArrayList<>();
    Problem<?> problem = Problems.read(file, choice.objectives(), notices::add);
    String digest = Fingerprints.of(file);
    return new OpenedProblem<>(
        problem,
        String.valueOf(file.getFileName()),
        () -> choice.fingerprint(digest.isEmpty() ? ofMilp(problem) : digest),
        Optional.of(choice),
        List.copyOf(notices));
  }

  public static <D> OpenedProblem<D> inMemory(Problem<D> problem) {
    return new OpenedProblem<>(
        problem,
        problem.instance().map(Instance::name).orElse("the model"),
        () -> problem.instance().map(Fingerprints::of).orElseGet(() -> ofMilp(problem)),
        Optional.empty(),
        List.of());
  }

  public Problem<D> problem() {
    return posed.problem();
  }

  /** Returns this problem, which is as it was opened, under a what-if. */
  public OpenedProblem<D> asking(WhatIf whatIf) {
    return new OpenedProblem<>(
        PosedProblem.of(problem(), whatIf), name, fingerprint, choice, notices);
  }

  Heading heading(OptionalDouble limit) {
    Problem<D> problem = problem();
    return new Heading(
        problem.model(),
        name,
        posed.whatIf().fingerprint(fingerprint.get()),
        problem.first(),
        problem.second(),
        problem.hasSecond(),
        limit,
        posed.whatIf());
  }

  /** Under a limit, the export holds both objectives. */
  private static String ofMilp(Problem<?> problem) {
    return Fingerprints.of(
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          ModelFiles.writeMps(
              problem.export(problem.hasSecond() ? 0 : Double.POSITIVE_INFINITY, Settings.NONE),
              text);
          text.flush();
        });
  }
}
