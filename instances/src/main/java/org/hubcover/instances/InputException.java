package org.hubcover.instances;

/** Bad input. The message names the place and the fix, and is meant to be shown as it is. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes one with a message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Makes one with a message for the user and the failure behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
