package org.hubcover.cli.internal.create;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Flags;
import org.hubcover.instances.internal.create.Creation;
import org.hubcover.instances.internal.create.DataFlags;
import org.hubcover.instances.internal.create.ModelGenerator;
import org.hubcover.instances.internal.create.Parameter;

/** The flags of all models as one list. A flag that models share has a help line for each. */
final class CreateFlags {
  private CreateFlags() {}

  static List<Option> all() {
    List<Option> flags = new ArrayList<>();
    DataFlags.ALL.forEach(flag -> flags.add(option(flag, flag.help())));
    Map<String, Map<String, Parameter>> byName = new LinkedHashMap<>();
    for (ModelGenerator generator : Creation.generators()) {
      for (Parameter flag : generator.parameters()) {
        byName
            .computeIfAbsent(flag.name(), name -> new LinkedHashMap<>())
            .put(generator.model(), flag);
      }
    }
    byName.forEach((name, byModel) -> flags.add(joined(name, byModel)));
    return flags;
  }

  private static Option joined(String name, Map<String, Parameter> byModel) {
    List<String> arguments = byModel.values().stream().map(Parameter::argument).distinct().toList();
    StringJoiner help = new StringJoiner(" ");
    byModel.forEach(
        (model, flag) ->
            help.add(
                "["
                    + model
                    + "] "
                    + (arguments.size() > 1 ? flag.argument() + ": " : "")
                    + flag.help()
                    + "."));
    return Flags.valued(name, arguments.size() > 1 ? "VALUE" : arguments.get(0), help.toString());
  }

  private static Option option(Parameter flag, String help) {
    if (flag.argument().isEmpty()) {
      return Flags.toggle(flag.name(), help);
    }
    Option option = Flags.valued(flag.name(), flag.argument(), help);
    if (flag.equals(DataFlags.FLOWS)) {
      option.setArgs(Option.UNLIMITED_VALUES);
    }
    return option;
  }
}
