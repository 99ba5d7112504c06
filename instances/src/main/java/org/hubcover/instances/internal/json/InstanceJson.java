package org.hubcover.instances.internal.json;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Node;
import org.hubcover.instances.Position;
import org.hubcover.instances.internal.JsonFile;
import org.hubcover.instances.internal.Limits;
import org.hubcover.instances.internal.Spelling;
import org.hubcover.instances.internal.Words;

/** The fields that all instance files share, and the choice of the model that reads the rest. */
public final class InstanceJson {
  private static final int FORMAT = 1;
  private static final List<String> COMMON = List.of("format", "model", "name", "nodes");
  private static final List<ModelFormat> FORMATS = loadFormats();

  private InstanceJson() {}

  public static Instance read(Path file) {
    Object tree = JsonFile.read(file, PlainTree::build);
    try {
      return read(new Value("", tree).fields());
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(file, e);
    }
  }

  /** Writes an instance. Equal instances give the same bytes. */
  public static void write(Instance instance, OutputStream bytes) throws IOException {
    JsonObject json =
        new JsonObject()
            .put("format", FORMAT)
            .put("model", instance.model())
            .put("name", instance.name())
            .put("nodes", instance.nodes().stream().map(InstanceJson::toJson).toList());
    formatOf(instance.model()).write(instance, json);
    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
    json.writeTo(out, "");
    out.write('\n');
    out.flush();
  }

  private static Instance read(Fields fields) {
    if (fields.has("points")) {
      throw new InputException(
          "this is a result, as it has \"points\". Give the instance that it was made from.");
    }
    int version = fields.get("format").whole();
    if (version != FORMAT) {
      throw new InputException(
          "format is "
              + version
              + ", but this hubcover reads format "
              + FORMAT
              + ". Correct it, or use a newer hubcover.");
    }
    ModelFormat format = formatOf(fields.get("model").text());
    List<String> known = new ArrayList<>(COMMON);
    known.addAll(format.fields());
    fields.stranger(known).ifPresent(field -> refuseIfOfOtherModel(field, format));
    fields.allowOnly(known);
    return format.read(fields.get("name").text(), fields.get("nodes").list(Value::node), fields);
  }

  private static void refuseIfOfOtherModel(String field, ModelFormat format) {
    List<String> owners =
        FORMATS.stream()
            .filter(other -> other.fields().contains(field))
            .map(ModelFormat::model)
            .toList();
    if (!owners.isEmpty()) {
      throw new InputException(
          "the field "
              + Words.quote(field)
              + " belongs to another model ("
              + String.join(", ", owners)
              + "). Remove it: the fields of "
              + format.model()
              + " are "
              + String.join(", ", format.fields())
              + ".");
    }
  }

  private static ModelFormat formatOf(String model) {
    for (ModelFormat format : FORMATS) {
      if (format.model().equals(model)) {
        return format;
      }
    }
    List<String> models = FORMATS.stream().map(ModelFormat::model).toList();
    throw new InputException(
        "unknown model "
            + Words.quote(model)
            + ". "
            + Spelling.suggestOr(
                model, models, "The models are " + String.join(", ", models) + "."));
  }

  private static Object toJson(Node node) {
    Position position = node.position().orElse(null);
    if (position instanceof Position.Planar point) {
      return new JsonObject().put("name", node.name()).put("x", point.x()).put("y", point.y());
    }
    if (position instanceof Position.Geographic point) {
      return new JsonObject()
          .put("name", node.name())
          .put("lat", point.lat())
          .put("lon", point.lon());
    }
    return node.name();
  }

  private static List<ModelFormat> loadFormats() {
    List<ModelFormat> formats = new ArrayList<>();
    ServiceLoader.load(ModelFormat.class, ModelFormat.class.getClassLoader()).forEach(formats::add);
    return List.copyOf(formats);
  }
}
