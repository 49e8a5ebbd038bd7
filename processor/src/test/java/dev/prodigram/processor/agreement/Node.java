package dev.prodigram.processor.agreement;

import dev.prodigram.processor.agreement.Model.Alternative;
import dev.prodigram.processor.agreement.Model.Component;
import dev.prodigram.processor.agreement.Model.Form;
import dev.prodigram.processor.agreement.Model.Nonterminal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What a part gave its production.
 *
 * @param text how the Java value prints
 * @param calls the user code that built it, in order
 */
record Node(String component, String text, List<String> calls) {
  static Node of(Nonterminal owner, Alternative alternative, List<Node> children, String span) {
    List<String> calls = new ArrayList<>();
    children.forEach(child -> calls.addAll(child.calls()));
    String text =
        switch (alternative.kind()) {
          case CONSTANT -> alternative.name();
          case PASS_THROUGH, SUBTYPE -> children.get(0).text();
          case RECORD, TOKEN -> {
            calls.add(alternative.name());
            yield alternative.components().stream()
                .map(component -> component.name() + "=" + value(component, children, span))
                .collect(Collectors.joining(", ", alternative.name() + "[", "]"));
          }
          case METHOD -> {
            calls.add(alternative.name());
            int hash =
                alternative.components().stream()
                    .map(component -> value(component, children, span))
                    .collect(Collectors.joining("", alternative.name(), ""))
                    .hashCode();
            yield owner.form() == Form.DOUBLE ? Double.toString(hash) : Integer.toString(hash);
          }
        };
    return new Node("", text, calls);
  }

  private static String value(Component component, List<Node> children, String span) {
    List<String> given =
        children.stream()
            .filter(child -> child.component().equals(component.name()))
            .map(Node::text)
            .toList();
    return switch (component.shape()) {
      case ONE, NULLABLE -> given.isEmpty() ? "null" : given.get(0);
      case OPTIONAL -> given.stream().findFirst().toString();
      case LIST -> given.toString();
      case FLAG -> String.valueOf(!given.isEmpty());
      case SPAN -> span;
    };
  }
}
