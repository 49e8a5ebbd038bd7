package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Text;
import dev.prodigram.processor.grammar.Symbol;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a text with brackets around the parts that only one of its readings has. */
final class Brackets {
  private record Part(Symbol symbol, int from, int to) {}

  private Brackets() {}

  static String write(Contrast.View view, Contrast.View other) {
    Text text = view.text();
    String plain = text.toString();
    String pair =
        Stream.of("()", "[]", "{}")
            .filter(it -> it.chars().noneMatch(bracket -> plain.indexOf(bracket) >= 0))
            .findFirst()
            .orElse("<>");
    Set<Part> own = parts(view.core());
    own.removeAll(parts(other.core()));
    int[] opening = new int[text.size()];
    int[] closing = new int[text.size()];
    Set<List<Integer>> spans = new HashSet<>();
    for (Part part : own) {
      if (spans.add(List.of(part.from(), part.to()))) {
        opening[part.from()]++;
        closing[part.to() - 1]++;
      }
    }
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < text.size(); i++) {
      result.append(text.gaps().get(i)).append(pair.substring(0, 1).repeat(opening[i]));
      result.append(text.words().get(i)).append(pair.substring(1).repeat(closing[i]));
    }
    return result.toString();
  }

  /** The declared nodes below the core that group something: several symbols, or a list. */
  private static Set<Part> parts(Tree core) {
    List<Tree> nodes = core.nodes();
    Set<Part> parts = new LinkedHashSet<>();
    for (Tree node : nodes.subList(0, nodes.size() - 1)) {
      boolean groups = node.children.size() > 1 || node.children.stream().anyMatch(Tree::isHelper);
      if (groups && !node.isHelper() && !node.isEmpty() && !node.hasSpanOf(core)) {
        parts.add(new Part(node.symbol, node.from, node.to));
      }
    }
    return parts;
  }
}
