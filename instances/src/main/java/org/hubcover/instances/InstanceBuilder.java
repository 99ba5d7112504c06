package org.hubcover.instances;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubcover.instances.internal.create.Creator;
import org.hubcover.instances.internal.create.DataFlags;
import org.hubcover.instances.internal.create.Given;
import org.hubcover.instances.internal.create.ModelGenerator;
import org.hubcover.instances.internal.table.TableFile;
import org.hubcover.instances.spi.Parameter;

/**
 * Makes an instance from a user's tables, a CAB or AP file, or at random, as {@code create} does.
 *
 * <pre>{@code
 * Instance plan =
 *     InstanceBuilder.of("multi-period").network(Path.of("tables.xlsx")).set("hubs", 3).create().instance();
 * }</pre>
 *
 * <p>It is immutable. What the model needs and is not given is drawn, and the notes say so.
 */
public final class InstanceBuilder {
  private final ModelGenerator generator;
  private final Map<String, List<String>> given;
  private final long seed;

  private InstanceBuilder(ModelGenerator generator, Map<String, List<String>> given, long seed) {
    this.generator = generator;
    this.given = given;
    this.seed = seed;
  }

  /** Starts an instance of a model. */
  public static InstanceBuilder of(String model) {
    return new InstanceBuilder(Creator.generator(model), Map.of(), 1);
  }

  /** Returns the models whose instances can be made. */
  public static List<String> models() {
    return Creator.generators().stream().map(ModelGenerator::model).toList();
  }

  /** Returns the parameters that say where the data comes from and how to read it. */
  public static List<Parameter> dataParameters() {
    return DataFlags.ALL;
  }

  /** Returns the model's own parameters. */
  public List<Parameter> parameters() {
    return generator.parameters();
  }

  /** Takes the whole network from a workbook, or from a file in the CAB or AP layout. */
  public InstanceBuilder network(Path file) {
    return set("network", file);
  }

  /**
   * Sets a parameter, by the name of its flag without the dashes.
   *
   * @param values numbers, text or paths, as the flag takes them. A table may be {@code
   *     "book.xlsx#Sheet"}. A switch takes none
   */
  public InstanceBuilder set(String parameter, Object... values) {
    Optional<Parameter> known =
        Stream.concat(DataFlags.ALL.stream(), parameters().stream())
            .filter(flag -> flag.name().equals(parameter))
            .findFirst();
    if (known.isEmpty()) {
      throw new InputException(
          "--"
              + parameter
              + " is not a flag of "
              + generator.model()
              + ". Its own flags are "
              + parameters().stream().map(Parameter::toString).collect(Collectors.joining(", "))
              + ".");
    }
    if (known.get().argument().isEmpty() != (values.length == 0)) {
      throw new InputException(
          known.get()
              + (values.length == 0
                  ? " needs a value. Give " + known.get().argument() + "."
                  : " takes no value. Set it alone."));
    }
    Map<String, List<String>> more = new TreeMap<>(given);
    more.put(parameter, Stream.of(values).map(Object::toString).toList());
    return new InstanceBuilder(generator, more, seed);
  }

  /** Sets the seed of all that is drawn. The default is 1. */
  public InstanceBuilder seed(long value) {
    return new InstanceBuilder(generator, given, value);
  }

  /** Returns the existing files that the parameters name, each with one parameter that names it. */
  public Map<Path, String> files() {
    Map<Path, String> files = new TreeMap<>();
    given.forEach(
        (parameter, values) -> {
          if (!parameter.equals("name")) {
            values.forEach(
                value ->
                    TableFile.existing(value).ifPresent(file -> files.put(file.path(), parameter)));
          }
        });
    files.keySet().removeIf(file -> !Files.isRegularFile(file));
    return files;
  }

  /**
   * Reads the files, and makes the instance.
   *
   * @throws InputException with the file, the place and the fix
   */
  public Creation create() {
    return Creator.create(generator.model(), new Given(given), seed);
  }
}
