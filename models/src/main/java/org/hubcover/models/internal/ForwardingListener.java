package org.hubcover.models.internal;

import java.util.List;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.models.Listener;

/**
 * Passes every call on, so that a listener which changes one call loses none of the others.
 *
 * @param <D> the model's type of design
 */
public abstract class ForwardingListener<D> implements Listener<D> {
  private final Listener<D> next;

  protected ForwardingListener(Listener<D> next) {
    this.next = next;
  }

  @Override
  public void onStep(Step<D> step) {
    next.onStep(step);
  }

  @Override
  public void onProgress(String activity, double fraction) {
    next.onProgress(activity, fraction);
  }

  @Override
  public void onIteration(
      double lower, double upper, int cuts, double masterSeconds, double subproblemSeconds) {
    next.onIteration(lower, upper, cuts, masterSeconds, subproblemSeconds);
  }

  @Override
  public void onAssistance(String helper) {
    next.onAssistance(helper);
  }

  @Override
  public void onBookmark(String text) {
    next.onBookmark(text);
  }

  @Override
  public void onNotice(String message) {
    next.onNotice(message);
  }

  @Override
  public void onOutOfMemory(List<Point<D>> found) {
    next.onOutOfMemory(found);
  }
}
