package dev.prodigram.processor.printing;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.grammar.Action;
import java.util.List;
import java.util.stream.Collectors;

/** The wording of this stage's errors. */
final class Messages {
  private Messages() {}

  static String missingInverse(String name, Action.Build build, boolean hasCursor) {
    List<Component> arguments =
        build.components().stream()
            .filter(component -> component.shape() != Component.Shape.SPAN)
            .toList();
    String result =
        hasCursor
            ? "String"
            : arguments.isEmpty()
                ? "boolean"
                : arguments.size() == 1
                    ? arguments.get(0).type().toString()
                    : "Optional<Arguments>";
    String record =
        arguments.size() < 2
            ? ""
            : arguments.stream()
                .map(component -> component.type() + " " + component.name())
                .collect(Collectors.joining(", ", "\n    record Arguments(", ") {}"));
    return "the printer cannot take apart what %1$s builds, since it has no @Inverse\n  Add one that returns %2$s:%3$s\n    @Inverse(\"%1$s\") static %4$s %1$sInverse(%5$s value) { ... }\n  If %1$s should never be printed, write @Printable(except = \"%1$s\")."
        .formatted(
            name,
            hasCursor
                ? "the token's whole text"
                : arguments.isEmpty()
                    ? "whether " + name + " gives the value"
                    : "what to give to " + name,
            record,
            result,
            build.result());
  }

  static String external(String token) {
    return token + " comes from your own lexer, so the grammar cannot be @Printable";
  }
}
