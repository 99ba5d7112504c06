package org.hubcover.cli.internal.solving;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Flags;
import org.hubcover.models.Setting;
import org.hubcover.models.Settings;

/** The methods' settings as flags. */
public final class MethodFlags {
  private MethodFlags() {}

  public static List<Option> all() {
    return of(MethodChoice.settings());
  }

  /** Returns one flag for each name among some settings. */
  public static List<Option> of(List<Setting> settings) {
    Map<String, Option> flags = new LinkedHashMap<>();
    for (Setting setting : settings) {
      flags.putIfAbsent(
          setting.name(),
          setting.argument().isEmpty()
              ? Flags.toggle(setting.name(), setting.description())
              : Flags.valued(setting.name(), setting.argument(), setting.description()));
    }
    return List.copyOf(flags.values());
  }

  /** Returns the settings that were given. */
  public static Settings values(Arguments arguments) {
    Map<String, String> values = new HashMap<>();
    for (Option flag : all()) {
      if (arguments.has(flag)) {
        values.put(flag.getLongOpt(), arguments.text(flag).orElse("true"));
      }
    }
    return new Settings(values);
  }
}
