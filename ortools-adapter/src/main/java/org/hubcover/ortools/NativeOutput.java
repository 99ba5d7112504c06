package org.hubcover.ortools;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.function.Supplier;

/**
 * SCIP and GLOP log to the process's standard output, where results go, and offer Java no other
 * place. While any of them logs, that descriptor is pointed at standard error.
 */
final class NativeOutput {
  private static final int STANDARD_OUTPUT = 1;
  private static final int STANDARD_ERROR = 2;

  private static int users;
  private static int savedOutput;

  private NativeOutput() {}

  static boolean canRedirect() {
    return !Platform.isWindows();
  }

  static <T> T toStandardError(Supplier<T> work) {
    enter();
    try {
      return work.get();
    } finally {
      leave();
    }
  }

  private static synchronized void enter() {
    if (users++ == 0) {
      System.out.flush();
      savedOutput = call("dup", STANDARD_OUTPUT);
      call("dup2", STANDARD_ERROR, STANDARD_OUTPUT);
    }
  }

  private static synchronized void leave() {
    if (--users == 0) {
      call("fflush", new Object[] {Pointer.NULL});
      call("dup2", savedOutput, STANDARD_OUTPUT);
      call("close", savedOutput);
    }
  }

  private static int call(String function, Object... arguments) {
    return Function.getFunction(Platform.C_LIBRARY_NAME, function).invokeInt(arguments);
  }
}
