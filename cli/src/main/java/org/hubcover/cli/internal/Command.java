package org.hubcover.cli.internal;

import java.util.List;
import org.apache.commons.cli.Option;

/** One command of the command line. It is listed in {@link Commands}, and cheap to construct. */
public interface Command {
  String name();

  /** Returns its operands for the usage line, such as {@code INSTANCE [RESULT]}. */
  String operands();

  /** Returns one line on what it does. */
  String summary();

  /** Returns its flags, in the order of the help. {@link Flags#EVERYWHERE} are added to them. */
  List<Option> flags();

  /**
   * Does the work. An {@link org.hubcover.instances.InputException} exits 2 with its message, and a
   * {@link org.hubcover.solver.SolverUnavailableException} exits 5.
   */
  ExitCode run(Arguments arguments, Terminal terminal);
}
