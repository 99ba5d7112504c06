package org.hubcover.cli.internal;

/** The exit codes, which users' scripts rely on. */
public enum ExitCode {
  DONE(0),
  FAULT(1),
  BAD_INPUT(2),
  INFEASIBLE(3),
  STOPPED(4),
  NO_SOLVER(5);

  private final int number;

  ExitCode(int number) {
    this.number = number;
  }

  public int number() {
    return number;
  }
}
