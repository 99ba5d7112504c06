package org.hubcover.solver;

/** A solver failed on a model that it had accepted, for instance on numerical trouble. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates one whose message names the cause and the fix. */
  public SolverException(String message) {
    super(message);
  }

  /** Creates one that also keeps the underlying failure. */
  public SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
