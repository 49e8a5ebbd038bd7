package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Semantics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Sets an example's two readings one above the other, each with a second column. */
final class Layout {
  /** A wider tree is cut down to the part where the readings differ. */
  private static final int WHOLE_TREE_WIDTH = 50;

  private static final int MAX_WIDTH = 400;
  private static final int CONTEXT = 40;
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
    if (trees.get(0).equals(trees.get(1))) {
      trees = derivations(contrast, trees);
    }
    String first = Brackets.write(contrast.first(), contrast.second());
    String second = Brackets.write(contrast.second(), contrast.first());
    if (!first.equals(second)) {
      return rows(trees, List.of(first, second));
    }
    String name = contrast.ending().name();
    return rows(
        trees,
        trees.get(0).equals(trees.get(1))
            ? List.of("by one way of matching " + name, "by another")
            : List.of("", ""));
  }

  /** Where the values are equal, the symbols that they were read from may differ. */
  private List<String> derivations(Contrast contrast, List<String> values) {
    List<String> trees =
        contrast.views().stream()
            .map(
                it ->
                    TreeWriter.write(
                        it.core(), it.text(), Optional.empty(), Optional.of(names::of)))
            .toList();
    return trees.get(0).equals(trees.get(1)) ? values : trees;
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
    List<String> cells = cells(left);
    List<String> notes = cells(right);
    int width = Math.max(cells.get(0).length(), cells.get(1).length()) + GUTTER;
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      String padding = right.get(i).isEmpty() ? "" : " ".repeat(width - cells.get(i).length());
      rows.add((i + 1) + ". " + cells.get(i) + padding + notes.get(i));
    }
    return rows;
  }

  /** Two texts, cut to a width that still holds the place where they differ. */
  private static List<String> cells(List<String> texts) {
    int[] one = Names.visible(texts.get(0)).codePoints().toArray();
    int[] other = Names.visible(texts.get(1)).codePoints().toArray();
    int shared = Arrays.mismatch(one, other);
    int from = shared < MAX_WIDTH - CONTEXT ? 0 : shared - CONTEXT;
    return List.of(cell(one, from), cell(other, from));
  }

  private static String cell(int[] text, int from) {
    int count = Math.min(text.length - from, MAX_WIDTH);
    return (from > 0 ? "..." : "")
        + new String(text, from, count)
        + (from + count < text.length ? "..." : "");
  }
}
