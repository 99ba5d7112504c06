package org.hubcover.instances.internal.json;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.Spelling;
import org.hubcover.instances.internal.Words;

/** The fields of a JSON object. A field that is {@code null} counts as absent. */
public final class Fields {
  private final String place;
  private final Map<?, ?> values;

  Fields(String place, Map<?, ?> values) {
    this.place = place;
    this.values = values;
  }

  public Value get(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    "the field " + Words.quote(name) + where() + " is missing. Add it."));
  }

  public Optional<Value> find(String name) {
    Object value = values.get(name);
    return value == null || value == PlainTree.Literal.NULL
        ? Optional.empty()
        : Optional.of(new Value(place.isEmpty() ? name : place + "." + name, value));
  }

  public boolean has(String name) {
    return find(name).isPresent();
  }

  /** The first field that is not among the known ones. */
  Optional<String> stranger(List<String> known) {
    return values.keySet().stream()
        .map(String::valueOf)
        .filter(name -> !known.contains(name))
        .findFirst();
  }

  void allowOnly(List<String> known) {
    Optional<String> stranger = stranger(known);
    if (stranger.isPresent()) {
      throw new InputException(
          "unknown field "
              + Words.quote(stranger.get())
              + where()
              + ". "
              + Spelling.suggestOr(
                  stranger.get(), known, "The fields are " + String.join(", ", known) + "."));
    }
  }

  private String where() {
    return place.isEmpty() ? "" : " in " + place;
  }
}
