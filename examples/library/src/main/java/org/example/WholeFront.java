package org.example;

import java.nio.file.Path;
import java.time.Duration;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Instances;
import org.hubcover.models.Problem;
import org.hubcover.models.Run;
import org.hubcover.solver.Deadline;

/** Prints the front of an instance file of any model. */
public final class WholeFront {
  public static void main(String[] args) {
    print(Problem.of(Instances.read(Path.of(args[0]))));
  }

  private static <D> void print(Problem<D> problem) {
    Run<D> run = Run.<D>defaults().withDeadline(Deadline.after(Duration.ofMinutes(5)));
    Front<D> front = problem.auto(false).pareto(run);
    System.out.println(front.points().size() + " points, complete: " + front.complete());
    for (Point<D> point : front.points()) {
      double first = problem.first().signed(point.first());
      double second = problem.second().signed(point.second());
      System.out.println(
          problem.first().name() + " " + first + ", " + problem.second().name() + " " + second);
    }
  }
}
