package org.hubcover.models.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hubcover.instances.Instance;
import org.hubcover.instances.SiteRules;
import org.hubcover.models.Objective;
import org.hubcover.models.Problem;
import org.hubcover.models.Setting;
import org.hubcover.models.internal.whatif.PlanningFields;

/**
 * Plugs one model in, through {@link java.util.ServiceLoader}. It says what is known of the model
 * without an instance, and must be cheap to load.
 */
public interface ModelProvider {
  /** Returns the model's name, as in the field {@code model} of instances and results. */
  String model();

  /** Returns the problem of an instance, if the instance is of this model. */
  Optional<Problem<?>> problemOf(Instance instance);

  /** Returns the problem in a file that is no JSON instance, if this model claims its extension. */
  default Optional<Problem<?>> read(Path file) {
    return Optional.empty();
  }

  /**
   * Returns the problem in such a file with objectives that the user names, if the model lets them.
   *
   * @param objectives one or two
   * @param onNotice hears how the names were taken, and what of the file is left unused
   */
  default Optional<Problem<?>> read(
      Path file, List<Objective> objectives, Consumer<String> onNotice) {
    return Optional.empty();
  }

  /** Returns the settings of all the model's methods, so that flags are known before any file. */
  default List<Setting> settings() {
    return List.of();
  }

  /** Returns those of the settings that {@link Problem#export} reads. */
  default List<Setting> exportSettings() {
    return List.of();
  }

  /**
   * Returns whether the model's sweep tells values apart to their last digit, or else gives a
   * resolution. Otherwise values that differ only by the rounding of long sums count as one.
   */
  default boolean hasExactValues() {
    return false;
  }

  /**
   * Returns an instance of this model with other candidates and required hubs.
   *
   * @param rules as in {@link Instance#siteRulesByPeriod}, which they differ from in nothing else
   */
  default Instance withSites(Instance instance, List<SiteRules> rules) {
    return instance.withSiteRules(rules.get(0));
  }

  /**
   * Returns an instance of this model with exactly these hubs, if the model can evaluate a network.
   * Hub counts, budgets and the rules on where hubs stand are lifted. All that limits the use of
   * the hubs still binds.
   *
   * @param hubs for each of {@link Instance#siteRulesByPeriod}, the names of different nodes
   */
  default Optional<Pinned> pin(Instance instance, List<List<String>> hubs) {
    return Optional.empty();
  }

  /** Returns a line on each planning field that an instance of this model has. */
  default List<String> planningFields(Instance instance) {
    return PlanningFields.of(instance);
  }

  /** Returns the names of a described design's hubs: one list, or one for each period. */
  default List<List<String>> hubs(Map<?, ?> description) {
    return description.get("hubs") instanceof List<?> hubs
        ? List.of(hubs.stream().map(String::valueOf).toList())
        : List.of();
  }

  /** Returns the title of the column that holds each design's {@link #summary}. */
  default String summaryTitle() {
    return "hubs";
  }

  /** Returns a described design on one line: its hubs, with a bar between periods. */
  default String summary(Map<?, ?> description) {
    return hubs(description).stream()
        .map(names -> String.join("; ", names))
        .collect(Collectors.joining(" | "));
  }
}
