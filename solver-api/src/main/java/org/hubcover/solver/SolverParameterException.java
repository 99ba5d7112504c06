package org.hubcover.solver;

/** A solver does not know a native parameter, or refuses its value. */
public final class SolverParameterException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates one whose message names the cause and the fix. */
  public SolverParameterException(String message) {
    super(message);
  }

  /** Creates one that also keeps the underlying failure. */
  public SolverParameterException(String message, Throwable cause) {
    super(message, cause);
  }
}
