package org.hubcover.models.internal.multiperiod;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubcover.instances.Instance;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Problem;
import org.hubcover.models.Setting;
import org.hubcover.models.internal.BendersSettings;
import org.hubcover.models.internal.whatif.PeriodRules;
import org.hubcover.models.internal.whatif.PlanningFields;
import org.hubcover.models.spi.ModelProvider;
import org.hubcover.models.spi.Pinned;

/** Plugs in the multi-period maximal covering model. */
public final class MultiPeriodModel implements ModelProvider {
  @Override
  public String model() {
    return MultiPeriodInstance.MODEL;
  }

  @Override
  public Optional<Problem<?>> problemOf(Instance instance) {
    return instance instanceof MultiPeriodInstance own
        ? Optional.of(new MultiPeriodProblem(own))
        : Optional.empty();
  }

  @Override
  public Instance withSites(Instance instance, List<SiteRules> rules) {
    return PeriodRules.withSites((MultiPeriodInstance) instance, rules);
  }

  @Override
  public Optional<Pinned> pin(Instance instance, List<List<String>> hubs) {
    return Optional.of(PeriodRules.pin((MultiPeriodInstance) instance, hubs));
  }

  @Override
  public List<String> planningFields(Instance instance) {
    return PlanningFields.withPeriods((MultiPeriodInstance) instance);
  }

  @Override
  public List<Setting> settings() {
    return BendersSettings.ALL;
  }

  @Override
  public List<List<String>> hubs(Map<?, ?> description) {
    List<List<String>> hubs = new ArrayList<>();
    if (description.get("periods") instanceof List<?> periods) {
      for (Object period : periods) {
        if (period instanceof Map<?, ?> fields) {
          hubs.addAll(ModelProvider.super.hubs(fields));
        }
      }
    }
    return hubs;
  }
}
