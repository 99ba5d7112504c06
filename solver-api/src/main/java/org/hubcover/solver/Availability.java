package org.hubcover.solver;

/**
 * Whether a solver can run here.
 *
 * @param usable whether it can solve a model now
 * @param version its version, or empty if that is not known
 * @param detail if usable, any limit worth knowing; if not, the cause and the step that fixes it
 */
public record Availability(boolean usable, String version, String detail) {
  /** Describes a solver that can run. */
  public static Availability available(String version, String note) {
    return new Availability(true, version, note);
  }

  /** Describes a solver that cannot run. */
  public static Availability unavailable(String version, String causeAndFix) {
    return new Availability(false, version, causeAndFix);
  }
}
