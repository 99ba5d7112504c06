package org.hubcover.cplex;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hubcover.solver.SolverUnavailableException;

/** Loads a file as the Callable Library, after making sure that this cannot crash the JVM. */
final class LibraryLoader {
  private static final int ELF_MAGIC = 0x464c457f;
  private static final int ELF_HEADER_BYTES = 64;
  private static final int ELF_SECTIONS_OFFSET = 0x28;

  private LibraryLoader() {}

  static CallableLibrary load(Path file) {
    String path = file.toAbsolutePath().toString();
    NativeLibrary library;
    try {
      requireWhole(file);
      library = NativeLibrary.getInstance(path);
    } catch (IOException | LinkageError failure) {
      throw new SolverUnavailableException(
          "%s cannot be loaded (%s). Install CPLEX for %s on %s, and %s"
              .formatted(
                  file,
                  reason(failure),
                  System.getProperty("os.name"),
                  System.getProperty("os.arch"),
                  LibraryFinder.HOW_TO_NAME),
          failure);
    }
    for (Method function : CallableLibrary.class.getDeclaredMethods()) {
      try {
        library.getFunction(function.getName());
      } catch (UnsatisfiedLinkError absent) {
        throw new SolverUnavailableException(
            "%s is not CPLEX 12.10 or later: it lacks %s. Install a current CPLEX, and %s"
                .formatted(file, function.getName(), LibraryFinder.HOW_TO_NAME),
            absent);
      }
    }
    return Native.load(path, CallableLibrary.class);
  }

  /** Linux kills a process that maps a cut-off library. Its section table comes last. */
  private static void requireWhole(Path file) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      ByteBuffer header =
          ByteBuffer.wrap(input.readNBytes(ELF_HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
      boolean elf64 =
          header.limit() == ELF_HEADER_BYTES && header.getInt(0) == ELF_MAGIC && header.get(4) == 2;
      if (elf64 && header.getLong(ELF_SECTIONS_OFFSET) > Files.size(file)) {
        throw new IOException("it is cut off, or is for another processor");
      }
    }
  }

  /** JNA lists every place that it tried; the first line after its heading is the system's. */
  private static String reason(Throwable failure) {
    List<String> lines = String.valueOf(failure.getMessage()).lines().toList();
    String line = lines.get(Math.min(1, lines.size() - 1));
    return line.substring(line.lastIndexOf(": ") + 1).strip();
  }
}
