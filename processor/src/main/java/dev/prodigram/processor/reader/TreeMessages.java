package dev.prodigram.processor.reader;

import dev.prodigram.processor.declaration.JavaType;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;

/** The wording of mistakes in {@code @Printable}, {@code @Inverse} and {@code @Format}. */
final class TreeMessages {
  private TreeMessages() {}

  static String needsGrammar(String annotation) {
    return "@" + annotation + " belongs on the type that has @Grammar";
  }

  static String noSuchComponent(String owner, String name, List<String> known) {
    return owner
        + " has no component `"
        + name
        + "`"
        + (known.isEmpty() ? "" : "; it has " + String.join(", ", known));
  }

  static String noSuchMethod(String name, Set<String> known) {
    return "no method named `"
        + name
        + "` has a @Production or @Token"
        + (known.isEmpty() ? "" : "\n  These do: " + String.join(", ", known));
  }

  static String badInverse(ExecutableElement method) {
    return "the inverse "
        + method.getSimpleName()
        + " must be static, take one parameter and return a value, with no type parameters and no throws clause";
  }

  static String misfit(
      ExecutableElement method, ExecutableElement factory, JavaType built, String wanted) {
    return method.getSimpleName()
        + " does not undo "
        + factory.getSimpleName()
        + ": it must take "
        + built
        + " and return "
        + wanted
        + "\n  If it suits only some values, wrap the result in an Optional.";
  }

  static String wanted(boolean hasCursor, List<String> arguments) {
    if (hasCursor) {
      return "the token's whole text as a String";
    }
    return switch (arguments.size()) {
      case 0 -> "a boolean";
      case 1 -> "the argument `" + arguments.get(0) + "`";
      default -> "a record with the components `" + String.join(", ", arguments) + "`";
    };
  }
}
