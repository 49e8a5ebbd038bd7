package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Semantics;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Sets an example's two readings one above the other, each with a second column. */
final class Layout {
  /** A wider tree is cut down to the part where the readings differ. */
  private static final int WHOLE_TREE_WIDTH = 50;

  private static final int MAX_WIDTH = 400;
  private static final int GUTTER = 6;

  private final Optional<Semantics> semantics;
  private final Names names;

  Layout(Optional<Semantics> semantics, Names names) {
    this.semantics = semantics;
    this.names = names;
  }

  /** Each tree, then the text as that tree groups it, if that shows the difference. */
  List<String> readings(Contrast contrast) {
    List<String> trees = trees(contrast, Contrast.View::whole, false);
    if (trees.stream().anyMatch(tree -> tree.length() > WHOLE_TREE_WIDTH)) {
      trees = trees(contrast, Contrast.View::core, false);
    }
    if (trees.get(0).equals(trees.get(1))) {
      trees = trees(contrast, Contrast.View::core, true);
    }
    String first = Brackets.write(contrast.first(), contrast.second());
    String second = Brackets.write(contrast.second(), contrast.first());
    return rows(trees, first.equals(second) ? List.of("", "") : List.of(first, second));
  }

  /** Each text, then its tree. */
  List<String> continuations(Contrast contrast) {
    return rows(
        contrast.views().stream().map(view -> view.text().toString()).toList(),
        trees(contrast, Contrast.View::whole, false));
  }

  private List<String> trees(
      Contrast contrast, Function<Contrast.View, Tree> part, boolean inFull) {
    Optional<Function<Production, String>> labels =
        inFull ? Optional.of(names::of) : Optional.empty();
    return contrast.views().stream()
        .map(view -> TreeWriter.write(part.apply(view), view.text(), semantics, labels))
        .toList();
  }

  private static List<String> rows(List<String> left, List<String> right) {
    List<String> cells = left.stream().map(Layout::cell).toList();
    int width = Math.max(cells.get(0).length(), cells.get(1).length()) + GUTTER;
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      String padding = right.get(i).isEmpty() ? "" : " ".repeat(width - cells.get(i).length());
      rows.add((i + 1) + ". " + cells.get(i) + padding + cell(right.get(i)));
    }
    return rows;
  }

  private static String cell(String text) {
    String visible = Names.visible(text);
    return visible.codePointCount(0, visible.length()) <= MAX_WIDTH
        ? visible
        : visible.substring(0, visible.offsetByCodePoints(0, MAX_WIDTH)) + "...";
  }
}
