package dev.prodigram.cli.yacc;

import dev.prodigram.cli.yacc.JsonNode.Text;
import dev.prodigram.processor.problem.Problems;
import java.util.List;
import java.util.stream.Stream;

/** Takes JSON values apart. One of another shape than asked for is an error, and gives nothing. */
record JsonShapes(Problems problems) {
  List<JsonNode.Member> members(JsonNode node) {
    return node instanceof JsonNode.Members it ? it.members() : wrong(node, "an object");
  }

  List<JsonNode> elements(JsonNode node) {
    return node instanceof JsonNode.Elements it ? it.elements() : wrong(node, "an array");
  }

  /** A string, or the strings of an array. */
  List<Text> texts(JsonNode node) {
    return (node instanceof JsonNode.Elements it ? it.elements() : List.of(node))
        .stream()
            .flatMap(
                part ->
                    part instanceof Text text
                        ? Stream.of(text)
                        : this.<Text>wrong(part, "a string").stream())
            .toList();
  }

  <T> List<T> wrong(JsonNode node, String wanted) {
    problems.add(Messages.wrongShape(wanted, node.span().line()));
    return List.of();
  }
}
