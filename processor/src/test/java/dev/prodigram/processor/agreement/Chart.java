package dev.prodigram.processor.agreement;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The items of a parse so far (Earley, "An Efficient Context-Free Parsing Algorithm"). An item
 * holds the parts still to come, so shorthand is interpreted and never rewritten.
 */
final class Chart {
  private record Item(
      Part.Use goal, int alternative, int origin, List<Part> rest, List<Node> children) {
    Item then(List<Part> parts, Node... more) {
      return new Item(
          goal,
          alternative,
          origin,
          Stream.concat(parts.stream(), rest.stream().skip(1)).toList(),
          Stream.concat(children.stream(), Stream.of(more)).toList());
    }
  }

  private record Column(int start, int end, Set<Item> items, Map<Part.Use, Set<Node>> empty) {}

  private final Model model;
  private final String text;
  private final List<Column> columns = new ArrayList<>();
  private final Deque<Item> pending = new ArrayDeque<>();
  private final Set<Node> results = new LinkedHashSet<>();

  Chart(Model model, String text) {
    this.model = model;
    this.text = text;
    predict(model.start(), 0);
    close(0, 0);
  }

  /** The values of the tokens so far, if they are a whole text. */
  Set<Node> results() {
    return results;
  }

  List<Word> expected() {
    return last().items().stream()
        .flatMap(item -> item.rest().stream().limit(1))
        .flatMap(
            part -> part instanceof Part.Token token ? Stream.of(token.word()) : Stream.empty())
        .distinct()
        .toList();
  }

  void scan(Word word, int start, int end) {
    for (Item item : last().items()) {
      if (!item.rest().isEmpty()
          && item.rest().get(0) instanceof Part.Token token
          && token.word().equals(word)) {
        pending.add(
            token.component().isEmpty()
                ? item.then(List.of())
                : item.then(
                    List.of(),
                    new Node(
                        token.component(), word.value(text.substring(start, end)), List.of())));
      }
    }
    close(start, end);
  }

  private Column last() {
    return columns.get(columns.size() - 1);
  }

  private void close(int start, int end) {
    results.clear();
    columns.add(new Column(start, end, new LinkedHashSet<>(), new HashMap<>()));
    while (!pending.isEmpty()) {
      Item item = pending.remove();
      if (!last().items().add(item)) {
        continue;
      }
      assertWithMessage("the readings multiply without end")
          .that(last().items().size())
          .isLessThan(20_000);
      if (item.rest().isEmpty()) {
        complete(item);
      } else {
        open(item, item.rest().get(0));
      }
    }
  }

  private void open(Item item, Part next) {
    if (next instanceof Part.Use use) {
      predict(goal(use), columns.size() - 1);
      last().empty().getOrDefault(goal(use), Set.of()).forEach(node -> advance(item, use, node));
    } else if (next instanceof Part.Flag flag) {
      pending.add(item.then(List.of(flag.body()), new Node(flag.component(), "", List.of())));
    } else if (next instanceof Part.Sequence sequence) {
      pending.add(item.then(sequence.parts()));
    } else if (next instanceof Part.Choice choice) {
      choice.parts().forEach(part -> pending.add(item.then(List.of(part))));
    } else if (next instanceof Part.Option option) {
      pending.add(item.then(List.of(option.body())));
      pending.add(item.then(List.of()));
    } else if (next instanceof Part.Repeat repeat) {
      pending.add(item.then(List.of(repeat.unrolled())));
    }
  }

  private void predict(Part.Use goal, int origin) {
    List<Model.Alternative> alternatives = model.get(goal.nonterminal()).alternatives();
    for (int i = 0; i < alternatives.size(); i++) {
      int index = i;
      alternatives
          .get(i)
          .bodyFor(goal)
          .ifPresent(body -> pending.add(new Item(goal, index, origin, List.of(body), List.of())));
    }
  }

  private void complete(Item item) {
    boolean isEmpty = item.origin() == columns.size() - 1;
    int start = isEmpty ? last().end() : columns.get(item.origin() + 1).start();
    Model.Nonterminal owner = model.get(item.goal().nonterminal());
    Node node =
        Node.of(
            owner,
            owner.alternatives().get(item.alternative()),
            item.children(),
            Position.of(text, start) + "-" + Position.of(text, last().end()));
    if (isEmpty) {
      last().empty().computeIfAbsent(item.goal(), goal -> new LinkedHashSet<>()).add(node);
    }
    if (item.origin() == 0 && item.goal().equals(model.start())) {
      results.add(node);
    }
    for (Item waiting : columns.get(item.origin()).items()) {
      if (!waiting.rest().isEmpty()
          && waiting.rest().get(0) instanceof Part.Use use
          && goal(use).equals(item.goal())) {
        advance(waiting, use, node);
      }
    }
  }

  private void advance(Item item, Part.Use use, Node node) {
    pending.add(item.then(List.of(), new Node(use.component(), node.text(), node.calls())));
  }

  private static Part.Use goal(Part.Use use) {
    return new Part.Use(use.nonterminal(), "", false, use.left(), use.right());
  }
}
