package org.hubcover.models.internal.linear;

import org.hubcover.epsilon.DirectForm;
import org.hubcover.solver.ModelFiles;
import org.jspecify.annotations.Nullable;

/** Works out the direct form of a user's model once, on first need, and hands out copies. */
final class DirectTemplate {
  private final ModelFiles.Contents file;
  private @Nullable Boolean mayHelp;
  private @Nullable DirectForm<Assignment> form;

  DirectTemplate(ModelFiles.Contents file) {
    this.file = file;
  }

  synchronized boolean mayHelp() {
    if (mayHelp == null) {
      mayHelp =
          DirectForm.mayHelp(
              file.model(), file.goals().stream().map(ModelFiles.Goal::expression).toList());
    }
    return mayHelp;
  }

  /** Returns the one form, whose model must be left as it is. */
  synchronized DirectForm<Assignment> shared(OwnEvaluator evaluator) {
    if (form == null) {
      form = DirectForm.of(new OwnFormulation(evaluator));
    }
    return form;
  }

  synchronized DirectForm<Assignment> copy(OwnEvaluator evaluator) {
    return shared(evaluator).copyFor(new OwnFormulation(evaluator));
  }
}
