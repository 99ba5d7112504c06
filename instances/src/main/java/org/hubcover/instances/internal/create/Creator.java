package org.hubcover.instances.internal.create;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.instances.Creation;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.internal.InputLimits;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.internal.table.TableFile;
import org.hubcover.instances.internal.table.TableOptions;
import org.hubcover.instances.spi.InstanceGenerator;
import org.hubcover.instances.spi.Parameter;
import org.hubcover.instances.spi.Spelling;
import org.hubcover.instances.spi.Words;

/** Runs the steps from a user's flags to a new instance. */
public final class Creator {
  private static final List<Parameter> TABLES =
      List.of(DataFlags.NETWORK, DataFlags.FLOWS, DataFlags.DISTANCES, DataFlags.NODES);

  private static final List<ModelGenerator> GENERATORS =
      Stream.concat(
              load(ModelGenerator.class), load(InstanceGenerator.class).map(PluginGenerator::new))
          .toList();

  private Creator() {}

  public static List<ModelGenerator> generators() {
    return GENERATORS;
  }

  /** Reads or draws a network, and completes it into an instance of a model. */
  public static Creation create(String model, Given given, long seed) {
    ModelGenerator generator = generator(model);
    checkFlags(generator, given);
    try {
      Notes notes = new Notes();
      Optional<Sources> sources =
          given.has(DataFlags.RANDOM)
              ? Optional.empty()
              : Optional.of(
                  new Sources(given, generator.parameters(), DataFlags.tableOptions(given), notes));
      Recipe recipe =
          sources
              .map(files -> read(generator, files, given, seed, notes))
              .orElseGet(() -> drawn(generator, given, seed, notes));
      Instance instance = generator.generate(recipe);
      sources.ifPresent(files -> files.reportUnused(recipe.size()));
      Unasked unasked = new Unasked(generator.parameters(), given);
      recipe
          .nodeTable()
          .ifPresent(
              table ->
                  table.reportUnused(
                      title -> unasked.forColumn(table.source(), title), unasked::nearMiss));
      List<String> summary = new ArrayList<>(NetworkSummary.of(recipe.network(), notes));
      summary.addAll(SiteSummary.of(instance));
      return new Creation(instance, summary, notes.lines());
    } catch (OutOfMemoryError e) {
      throw InputLimits.outOfMemory("The instance", e);
    }
  }

  private static <T> Stream<T> load(Class<T> service) {
    return ServiceLoader.load(service, service.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get);
  }

  private static Recipe drawn(ModelGenerator generator, Given given, long seed, Notes notes) {
    int size = given.count(DataFlags.RANDOM, InputLimits.MAX_NODES).orElseThrow();
    Draws draws =
        new Draws(seed, IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList());
    String name = given.text(DataFlags.NAME).orElse("random" + size + "-seed" + seed);
    return new Recipe(
        name,
        generator.randomNetwork(draws, notes),
        true,
        given,
        Optional.empty(),
        Map.of(),
        size,
        List.of(),
        Set.of(),
        draws,
        notes);
  }

  private static Recipe read(
      ModelGenerator generator, Sources sources, Given given, long seed, Notes notes) {
    TableOptions options = DataFlags.tableOptions(given);

    if (given.has(DataFlags.SUBSET) && sources.nodes().isEmpty()) {
      throw new InputException("--subset keeps the nodes of a node table. Add --nodes.");
    }
    if (given.has(DataFlags.USED_NODES) && sources.nodes().isEmpty()) {
      throw new InputException("--used-nodes chooses among the rows of a node table. Add --nodes.");
    }
    GivenNetwork whole =
        NetworkAssembly.assemble(
            sources,
            generator.parameters().contains(DataFlags.TIME),
            Roster.Keep.of(given),
            options,
            notes);
    GivenNetwork network =
        given.count(DataFlags.FIRST, whole.size()).map(whole::first).orElse(whole);
    if (network.size() < whole.size()) {
      notes.add(
          "--first left out "
              + Words.quoteAll(whole.names().subList(network.size(), whole.size()))
              + ".");
    }

    List<String> leftOut = whole.names().subList(network.size(), whole.size());
    // Not the file's name, so that every layout of the same data gives the same instance.
    String name =
        given.text(DataFlags.NAME).orElse(generator.model() + "-" + network.size() + "-nodes");
    return new Recipe(
        name,
        network,
        false,
        given,
        sources.nodes(),
        sources.network().map(file -> file.trailer().perNode()).orElse(Map.of()),
        whole.size(),
        leftOut,
        Set.of(),
        new Draws(seed, network.names()),
        notes);
  }

  public static ModelGenerator generator(String model) {
    List<String> models = generators().stream().map(ModelGenerator::model).toList();
    return generators().stream()
        .filter(generator -> generator.model().equals(model))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no model "
                        + Words.quote(model)
                        + ". "
                        + Spelling.suggestOr(
                            model, models, "The models are " + String.join(", ", models) + ".")));
  }

  private static void checkFlags(ModelGenerator generator, Given given) {
    if (!given.has(DataFlags.RANDOM) && TABLES.stream().noneMatch(given::has)) {
      throw new InputException(
          "There is no data to start from. Give --network FILE, tables with --flows, --distances and --nodes, or --random N.");
    }
    Stream<Parameter> forFiles =
        Stream.concat(
                DataFlags.ALL.stream(),
                generator.parameters().stream().filter(DataFlags.TIME::equals))
            .filter(flag -> !flag.equals(DataFlags.RANDOM) && !flag.equals(DataFlags.NAME))
            .filter(
                flag ->
                    !(hasValueFile(generator, given)
                        && (flag.equals(DataFlags.DECIMAL) || flag.equals(DataFlags.ENCODING))));
    Optional<Parameter> clash = forFiles.filter(given::has).findFirst();
    if (given.has(DataFlags.RANDOM) && clash.isPresent()) {
      throw new InputException(
          "--random draws the whole network, so it cannot go with "
              + clash.get()
              + ". Use one of them.");
    }
  }

  /** A file of per-node values may need the flags for reading, even with a random network. */
  private static boolean hasValueFile(ModelGenerator generator, Given given) {
    return generator.parameters().stream()
        .flatMap(flag -> given.texts(flag).stream())
        .flatMap(text -> TableFile.existing(text).stream())
        .anyMatch(file -> Files.isRegularFile(file.path()));
  }
}
