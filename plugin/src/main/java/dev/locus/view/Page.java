package dev.locus.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the page. */
public final class Page {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private Page() {}

  /** Writes a page that shows a JSON object with the keys "report" and "scenes". */
  public static void write(String json, Path file) throws IOException {
    Map<String, String> parts =
        Map.of(
            "licence", resource("three/LICENSE"),
            "style", resource("page.css"),
            // JSON has "<" only in strings, where the escape keeps a name from ending the element.
            "data", json.replace("<", "\\u003c"),
            "script", Bundle.of("main.js"));
    String page =
        SLOT.matcher(resource("page.html"))
            .replaceAll(slot -> Matcher.quoteReplacement(parts.getOrDefault(slot.group(1), "")));
    Files.write(file, page.getBytes(UTF_8));
  }

  static String resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException("this build of Locus lacks " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
