package org.hubcover.reports.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hubcover.instances.spi.Fingerprints;
import org.hubcover.instances.spi.JsonObject;

/**
 * Joins the template, its style, its scripts, D3 and the data into one file that needs no other.
 */
final class Page {
  /** The version is that of the dependency in the pom. */
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

  private static final List<String> SCRIPTS =
      List.of(
          "text",
          "controls",
          "plot",
          "labels",
          "background",
          "site-marks",
          "map",
          "plan",
          "design",
          "front-plots",
          "baseline",
          "sites",
          "front",
          "comparison",
          "main");

  private Page() {}

  /** Returns a page. {@code plain} is what a viewer shows that runs no scripts. */
  static String render(String title, String whatIf, String plain, Map<String, Object> data) {
    String library = "/*\n" + resource(D3 + "LICENSE") + "*/\n" + resource(D3 + "dist/d3.min.js");
    String script =
        SCRIPTS.stream()
            .map(name -> resource(name + ".js"))
            .collect(Collectors.joining("\n", "\"use strict\";\n", ""));
    Map<String, String> parts =
        Map.of(
            "title", asText(title),
            "whatIf", asText(whatIf),
            "tab", asText(whatIf.isEmpty() ? title : title + " - " + whatIf),
            "plain", asText(plain),
            "hashes", hash(library) + " " + hash(script),
            "style", resource("page.css"),
            // Without a "<", no name can end the element that holds the data.
            "data", JsonObject.compact(data).replace("<", "\\u003c"),
            "library", library,
            "script", script);
    // One pass, so that a name which looks like a placeholder is never filled in.
    return Pattern.compile("\\{\\{(\\w+)}}")
        .matcher(resource("page.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(slot.group(1)))));
  }

  /** For the content of an element. The template puts no user's text in an attribute. */
  private static String asText(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }

  /** The page's security policy lets these scripts run, and nothing else. */
  private static String hash(String script) {
    byte[] digest = HexFormat.of().parseHex(Fingerprints.ofText(script));
    return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      // Browsers hash a script after they have made its line ends the same.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
