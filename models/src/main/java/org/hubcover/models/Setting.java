package org.hubcover.models;

/**
 * An option of a method, which the command line offers as the flag {@code --name}.
 *
 * @param name in kebab case
 * @param argument what its value is called in the help, or empty for a switch
 * @param description one line for the help
 */
public record Setting(String name, String argument, String description) {
  /** Returns a setting that is on or off. */
  public static Setting toggle(String name, String description) {
    return new Setting(name, "", description);
  }
}
