package org.hubcover.epsilon.internal.segments;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.hubcover.epsilon.Formulation;
import org.hubcover.epsilon.MissingShare;
import org.hubcover.epsilon.Step;
import org.hubcover.epsilon.Window;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.jspecify.annotations.Nullable;

/** All that a segment sweep was set up with. */
public record SegmentRequest<D>(
    Formulation<D> formulation,
    Solver solver,
    Solver sliceSolver,
    SolveOptions options,
    int lanes,
    Window window,
    List<Step<D>> known,
    Consumer<Step<D>> listener,
    DoubleConsumer progress,
    @Nullable Consumer<MissingShare> missing) {}
