package dev.locus.view;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Joins ES modules into one script, since an inline module cannot import another without a URL. It
 * knows the forms that three.js and the page's scripts use: named imports, and a list of exports.
 */
final class Bundle {
  private static final String START = "(?m)(?<=^|[;}])";
  private static final String NAMES = "\\s*\\{([^}]*)\\}";
  private static final String FROM = "\\s*from\\s*['\"]([^'\"]+)['\"]";
  private static final Pattern IMPORT = Pattern.compile(START + "import" + NAMES + FROM);
  private static final Pattern EXPORT =
      Pattern.compile(START + "export" + NAMES + "(?:" + FROM + ")?");

  private final StringBuilder script = new StringBuilder("\"use strict\";const $modules={};\n");
  private final Set<String> added = new HashSet<>();

  private Bundle() {}

  /** Returns a script that runs a module, after all that it imports. */
  static String of(String entry) throws IOException {
    Bundle bundle = new Bundle();
    bundle.add(entry);
    return bundle.script.toString();
  }

  private void add(String name) throws IOException {
    if (!added.add(name)) {
      return;
    }
    String source = Page.resource(name.matches("[a-z]+\\.js") ? name : "three/" + name);
    for (Matcher imported = IMPORT.matcher(source); imported.find(); ) {
      add(fileName(imported.group(2)));
    }
    source =
        IMPORT
            .matcher(source)
            .replaceAll(
                m ->
                    Matcher.quoteReplacement(
                        "const{" + m.group(1).replace(" as ", ":") + "}=" + module(m.group(2))));
    source =
        EXPORT
            .matcher(source)
            .replaceAll(m -> Matcher.quoteReplacement(exports(name, m.group(1), m.group(2))));
    script.append(module(name)).append("={};(()=>{\n").append(source).append("\n})();\n");
  }

  private static String exports(String name, String names, @Nullable String from) {
    String values =
        from != null
            ? module(from)
            : "{" + names.replaceAll("([\\w$]+) as ([\\w$]+)", "$2:$1") + "}";
    return "Object.assign(" + module(name) + "," + values + ")";
  }

  private static String module(String specifier) {
    return "$modules[\"" + fileName(specifier) + "\"]";
  }

  private static String fileName(String specifier) {
    return specifier.equals("three")
        ? "three.module.min.js"
        : specifier.substring(specifier.lastIndexOf('/') + 1);
  }
}
