package dev.prodigram.processor.emit;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the classes that JavaPoet could not import, and so wrote with their packages. */
final class FullNames {
  private static final Pattern PLATFORM_CLASS = Pattern.compile("(?:[a-z]+\\.){2,}[A-Z]\\w*");
  private static final Pattern NOT_CODE = Pattern.compile("import |package | *(\\*|(\\+ )?\")");

  private FullNames() {}

  /** The source may mention these classes of the user's, and any of the JDK and the runtime. */
  static List<String> in(String source, Set<ClassName> strangers) {
    Set<String> found = new TreeSet<>();
    for (String prefix : List.of("java.", "dev.prodigram.runtime.")) {
      for (int at : usesOf(prefix, source)) {
        Matcher name = PLATFORM_CLASS.matcher(source).region(at, source.length());
        if (name.lookingAt()) {
          found.add(name.group());
        }
      }
    }
    for (ClassName stranger : strangers) {
      String name = stranger.canonicalName();
      if (!source.contains("\nimport " + name + ";") && !usesOf(name, source).isEmpty()) {
        found.add(name);
      }
    }
    return List.copyOf(found);
  }

  /** The offsets at which a name in the code begins with the text. */
  private static List<Integer> usesOf(String text, String source) {
    List<Integer> uses = new ArrayList<>();
    for (int at = source.indexOf(text, 1); at >= 0; at = source.indexOf(text, at + 1)) {
      char before = source.charAt(at - 1);
      int line = source.lastIndexOf('\n', at) + 1;
      if (before != '.'
          && before != '"'
          && !Character.isJavaIdentifierPart(before)
          && !NOT_CODE.matcher(source).region(line, at).lookingAt()) {
        uses.add(at);
      }
    }
    return uses;
  }
}
