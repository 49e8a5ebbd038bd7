package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Text;
import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Semantics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a parse tree as the values that it would build, such as {@code Call(f, [1, 2])}. */
final class TreeWriter {
  /** A value that a helper keeps for the production around it. */
  private record Kept(int tag, String value) {}

  private final Optional<Semantics> semantics;
  private final Text text;
  private final Optional<Function<Production, String>> labels;
  private final Map<Tree, String> values = new HashMap<>();
  private final Map<Tree, List<Kept>> kept = new HashMap<>();

  private TreeWriter(
      Optional<Semantics> semantics, Text text, Optional<Function<Production, String>> labels) {
    this.semantics = semantics;
    this.text = text;
    this.labels = labels;
  }

  /**
   * Writes the tree.
   *
   * @param labels if present, every production is shown by its label, even those that add nothing
   *     to the value
   */
  static String write(
      Tree root,
      Text text,
      Optional<Semantics> semantics,
      Optional<Function<Production, String>> labels) {
    TreeWriter writer = new TreeWriter(semantics, text, labels);
    root.nodes().forEach(writer::visit);
    return writer.value(root);
  }

  private void visit(Tree node) {
    if (node.isToken()) {
      values.put(node, semantics.isPresent() ? text.words().get(node.from) : node.symbol.name());
    } else if (semantics.isEmpty()) {
      values.put(node, derivation(node));
    } else {
      Action action = semantics.get().actions().get(node.rule().index());
      if (action instanceof Action.Build build) {
        values.put(node, built(node, build));
      } else {
        kept.put(node, gathered(node, (Action.Gather) action));
      }
    }
    node.children.forEach(values::remove);
  }

  private String value(Tree node) {
    return values.getOrDefault(node, "");
  }

  /** Without values to build, a node is its name around its symbols. */
  private String derivation(Tree node) {
    String parts = node.children.stream().map(this::value).collect(Collectors.joining(" "));
    return node.isHelper() || (node.children.size() == 1 && labels.isEmpty())
        ? parts
        : node.symbol.name() + "(" + parts + ")";
  }

  private List<Kept> gathered(Tree node, Action.Gather gather) {
    List<Kept> items = new ArrayList<>();
    if (!node.children.isEmpty()
        && node.children.get(0).symbol.equals(node.symbol)
        && gather.entries().stream().noneMatch(entry -> entry.position() == 0)) {
      items.addAll(keptBy(node.children.get(0)));
    }
    for (Action.Entry entry : gather.entries()) {
      Tree child = entry.position() == Action.NOWHERE ? null : node.children.get(entry.position());
      if (child != null && child.isHelper()) {
        keptBy(child).forEach(it -> items.add(new Kept(it.tag() + entry.tag(), it.value())));
      } else {
        items.add(new Kept(entry.tag(), child == null ? "" : value(child)));
      }
    }
    return items;
  }

  private List<Kept> keptBy(Tree helper) {
    return kept.getOrDefault(helper, List.of());
  }

  private String built(Tree node, Action.Build build) {
    Production production = node.production();
    String name = labels.map(label -> label.apply(production)).orElse(production.name());
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < build.components().size(); i++) {
      List<String> fed = fed(node, build, i);
      switch (build.components().get(i).shape()) {
        case SPAN, CURSOR -> {}
        case LIST -> arguments.add("[" + String.join(", ", fed) + "]");
        case FLAG -> arguments.add(String.valueOf(!fed.isEmpty()));
        case ONE, OPTIONAL, NULLABLE -> arguments.add(fed.isEmpty() ? "_" : fed.get(0));
      }
    }
    String call = name + "(" + String.join(", ", arguments) + ")";
    return switch (production.kind()) {
      case NODE -> call;
      case CONSTANT -> name;
      case TOKEN -> labels.isPresent() ? call : text.slice(node.from, node.to);
      case PASS_THROUGH -> labels.isPresent() ? call : String.join(", ", arguments);
    };
  }

  private List<String> fed(Tree node, Action.Build build, int component) {
    List<String> fed = new ArrayList<>();
    int position = Action.NOWHERE;
    List<Action.Feed> feeds =
        build.feeds().stream().filter(feed -> feed.component() == component).toList();
    for (Action.Feed feed : feeds) {
      if (feed.position() == Action.NOWHERE) {
        fed.add(shown(feed, ""));
      } else if (feed.tag() == Action.UNTAGGED) {
        fed.add(shown(feed, value(node.children.get(feed.position()))));
      } else if (feed.position() != position) {
        // All feeds from one helper go together, so that its items stay in source order.
        position = feed.position();
        for (Kept item : keptBy(node.children.get(position))) {
          feeds.stream()
              .filter(it -> it.position() == feed.position() && it.tag() == item.tag())
              .forEach(it -> fed.add(shown(it, item.value())));
        }
      }
    }
    return fed;
  }

  private static String shown(Action.Feed feed, String value) {
    return feed.value() instanceof Action.Constant it ? it.constant().name() : value;
  }
}
