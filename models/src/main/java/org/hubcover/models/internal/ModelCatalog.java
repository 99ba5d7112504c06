package org.hubcover.models.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Instances;
import org.hubcover.models.Problem;
import org.hubcover.models.Setting;

/** The models on the class path. */
public final class ModelCatalog {
  private static final List<ModelDefinition> MODELS = load();

  private ModelCatalog() {}

  public static Problem<?> problemOf(Instance instance) {
    for (ModelDefinition model : MODELS) {
      Optional<Problem<?>> problem = model.problemOf(instance);
      if (problem.isPresent()) {
        return problem.get();
      }
    }
    throw new InputException("No model solves instances of '" + instance.model() + "'.");
  }

  /** Returns the problem in a JSON instance, or in any other file that a model reads. */
  public static Problem<?> read(Path file) {
    for (ModelDefinition model : MODELS) {
      Optional<Problem<?>> problem = model.read(file);
      if (problem.isPresent()) {
        return problem.get();
      }
    }
    return problemOf(Instances.read(file));
  }

  /** Returns the settings of every method of every model. A shared one comes more than once. */
  public static List<Setting> settings() {
    List<Setting> settings = new ArrayList<>();
    for (ModelDefinition model : MODELS) {
      settings.addAll(model.settings());
    }
    return settings;
  }

  private static List<ModelDefinition> load() {
    List<ModelDefinition> models = new ArrayList<>();
    for (ModelDefinition model :
        ServiceLoader.load(ModelDefinition.class, ModelDefinition.class.getClassLoader())) {
      models.add(model);
    }
    return List.copyOf(models);
  }
}
