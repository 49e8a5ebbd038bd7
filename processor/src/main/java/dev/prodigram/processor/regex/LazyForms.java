package dev.prodigram.processor.regex;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a regex at each choice that holds a lazy repeat and is in no repeat itself. A lazy repeat
 * shortens only its own form, and the forms compete by length as any alternatives do.
 */
final class LazyForms {
  private LazyForms() {}

  static List<Node> of(Node node, Budget budget) throws RegexException {
    if (node instanceof Node.Repeat || !node.isLazy()) {
      return List.of(node);
    } else if (node instanceof Node.Choice) {
      List<Node> forms = new ArrayList<>();
      List<Node> greedy = new ArrayList<>();
      for (Node alternative : node.children()) {
        (alternative.isLazy() ? forms : greedy).addAll(of(alternative, budget));
      }
      if (!greedy.isEmpty()) {
        forms.add(new Node.Choice(greedy));
      }
      return forms;
    }
    List<List<Node>> rows = List.of(List.of());
    for (Node item : node.children()) {
      List<List<Node>> longer = new ArrayList<>();
      for (Node form : of(item, budget)) {
        for (List<Node> row : rows) {
          budget.spend(100 + row.size());
          List<Node> extended = new ArrayList<>(row);
          extended.add(form);
          longer.add(extended);
        }
      }
      rows = longer;
    }
    return rows.stream().<Node>map(Node.Sequence::new).toList();
  }
}
