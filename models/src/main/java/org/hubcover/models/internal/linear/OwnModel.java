package org.hubcover.models.internal.linear;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.internal.FileErrors;
import org.hubcover.instances.internal.TextFile;
import org.hubcover.instances.internal.Words;
import org.hubcover.models.Problem;
import org.hubcover.models.Setting;
import org.hubcover.models.internal.BendersSettings;
import org.hubcover.models.internal.ModelDefinition;
import org.hubcover.solver.ModelFiles;

/** Claims files that end in {@code .mps} or {@code .mop}, zipped by gzip or not. */
public final class OwnModel implements ModelDefinition {
  private static final long MAX_BYTES = 1_000_000_000;

  @Override
  public Optional<Problem<?>> problemOf(Instance instance) {
    return Optional.empty();
  }

  @Override
  public List<Setting> settings() {
    return BendersSettings.ALL;
  }

  @Override
  public Optional<Problem<?>> read(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(".lp")) {
      throw new InputException(
          file + ": hubcover writes LP files but reads only MPS. Save it as .mps.");
    }
    if (!name.matches("(?s).*\\.(mps|mop)(\\.gz)?")) {
      return Optional.empty();
    }
    try {
      ModelFiles.Contents contents = ModelFiles.readMps(text(file, name.endsWith(".gz")));
      if (contents.goals().size() > 2) {
        throw new InputException(
            "%s has %d rows of type N, and each is an objective. Keep one or two; the third is %s."
                .formatted(
                    file, contents.goals().size(), Words.quote(contents.goals().get(2).name())));
      }
      return Optional.of(new OwnProblem(contents));
    } catch (ModelFiles.MalformedException malformed) {
      throw new InputException(file + ", " + malformed.getMessage(), malformed);
    } catch (IOException unreadable) {
      throw FileErrors.cannotRead(file, unreadable);
    }
  }

  private static String text(Path file, boolean zipped) throws IOException {
    try (InputStream bytes = Files.newInputStream(file);
        Reader reader =
            TextFile.decode(
                zipped ? new GZIPInputStream(bytes) : bytes,
                file.toString(),
                MAX_BYTES,
                StandardCharsets.UTF_8,
                "Save the file as UTF-8.")) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    }
  }
}
