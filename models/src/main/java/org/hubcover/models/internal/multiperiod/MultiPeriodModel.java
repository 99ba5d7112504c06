package org.hubcover.models.internal.multiperiod;

import java.util.List;
import java.util.Optional;
import org.hubcover.instances.Instance;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Problem;
import org.hubcover.models.Setting;
import org.hubcover.models.internal.BendersSettings;
import org.hubcover.models.internal.ModelDefinition;

/** Plugs in the multi-period maximal covering model. */
public final class MultiPeriodModel implements ModelDefinition {
  @Override
  public Optional<Problem<?>> problemOf(Instance instance) {
    return instance instanceof MultiPeriodInstance own
        ? Optional.of(new MultiPeriodProblem(own))
        : Optional.empty();
  }

  @Override
  public List<Setting> settings() {
    return BendersSettings.ALL;
  }
}
