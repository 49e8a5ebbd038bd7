package dev.prodigram.cli.explain;

import dev.prodigram.cli.text.VisibleText;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Item;
import dev.prodigram.processor.lr.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** How symbols, rules and moves are written. Rules are numbered from 1, as in textbooks. */
final class Notation {
  private Notation() {}

  static String of(Symbol symbol) {
    return symbol.equals(Terminal.END) ? "$" : VisibleText.of(symbol.name());
  }

  static String of(List<? extends Symbol> symbols) {
    return symbols.stream().map(Notation::of).collect(Collectors.joining(" "));
  }

  static String of(Rule rule) {
    return of(rule.left()) + " -> " + (rule.right().isEmpty() ? "%empty" : of(rule.right()));
  }

  static String of(Item item) {
    List<String> words = new ArrayList<>(item.rule().right().stream().map(Notation::of).toList());
    words.add(item.dot(), ".");
    return of(item.rule().left()) + " -> " + String.join(" ", words);
  }

  /** As in a table's cell. */
  static String of(Move move) {
    if (move instanceof Move.Reduce reduce) {
      return "r" + number(reduce.rule());
    }
    return move instanceof Move.Shift shift ? "s" + shift.target() : "acc";
  }

  static String inWords(Move move) {
    if (move instanceof Move.Reduce reduce) {
      return "reduce " + of(reduce.rule());
    }
    return move instanceof Move.Shift ? "shift" : "accept";
  }

  static String number(Rule rule) {
    return Integer.toString(rule.index() + 1);
  }
}
