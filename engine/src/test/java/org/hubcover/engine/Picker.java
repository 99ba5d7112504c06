package org.hubcover.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Outcome;
import org.hubcover.models.Method;
import org.hubcover.models.Run;

/** A scripted method for a {@link Menu} that takes a gap, and may split its work. */
record Picker(
    String name,
    Optional<String> splitsWork,
    Function<Run<List<Double>>, Front<List<Double>>> script)
    implements Method<List<Double>> {
  static Hubcover<List<Double>> of(Function<Run<List<Double>>, Front<List<Double>>> script) {
    return Hubcover.of(new Menu(List.of(new Picker("picker", Optional.empty(), script))));
  }

  static Hubcover<List<Double>> splitting(
      String split, Function<Run<List<Double>>, Front<List<Double>>> script) {
    return Hubcover.of(new Menu(List.of(new Picker("picker", Optional.of(split), script))));
  }

  @Override
  public boolean usesSolver() {
    return false;
  }

  @Override
  public boolean takesGap() {
    return true;
  }

  @Override
  public Front<List<Double>> pareto(Run<List<Double>> run) {
    return script.apply(run);
  }

  @Override
  public Front<List<Double>> solve(Run<List<Double>> run) {
    return script.apply(run);
  }

  @Override
  public Outcome<List<Double>> optimize(Run<List<Double>> run) {
    throw new UnsupportedOperationException();
  }
}
