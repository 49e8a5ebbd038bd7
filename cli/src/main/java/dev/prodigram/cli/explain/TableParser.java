package dev.prodigram.cli.explain;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import dev.prodigram.runtime.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs one mode's table on a text of tokens. It stops at a conflict, and never picks a move. */
public final class TableParser {
  private static final int SPARE_REDUCTIONS = 100_000;

  private final Sets sets;
  private final LlTable predictions;
  private final Optional<LrTable> table;

  /** Builds the table. Long work tells {@code progress} how far it is. */
  public TableParser(Grammar grammar, Mode mode, Consumer<String> progress)
      throws TableTooLargeException {
    sets = new Sets(grammar);
    predictions = LlTable.of(sets);
    table = mode == Mode.LL1 ? Optional.empty() : Optional.of(LrTable.of(sets, mode, progress));
  }

  /** Parses the text, and tells {@code trace} of each step. */
  public Derivation parse(Source source, Consumer<String> trace) throws RejectedException {
    TokenText in = new TokenText(sets.grammar, source);
    return table.isPresent() ? bottomUp(table.get(), in, trace) : topDown(in, trace);
  }

  private Derivation topDown(TokenText in, Consumer<String> trace) throws RejectedException {
    record Goal(Symbol symbol, List<Derivation> siblings) {}
    List<Derivation> whole = new ArrayList<>();
    Deque<Goal> goals =
        new ArrayDeque<>(
            List.of(new Goal(sets.grammar.start(), whole), new Goal(Terminal.END, whole)));
    while (!goals.isEmpty()) {
      Goal goal = goals.pop();
      var node = new Derivation(goal.symbol().name(), new ArrayList<>());
      goal.siblings().add(node);
      if (goal.symbol() instanceof Terminal token) {
        if (!token.equals(in.token())) {
          throw in.rejection(Messages.unexpected(in.token(), List.of(token)));
        }
        trace.accept(goals.isEmpty() ? "accept" : "match " + Notation.of(token));
        in.advance();
        continue;
      }
      Rule rule = only(predictions.row((Nonterminal) goal.symbol()), Mode.LL1, in, Notation::of);
      trace.accept("expand " + Notation.of(rule));
      for (int at = rule.right().size() - 1; at >= 0; at--) {
        goals.push(new Goal(rule.right().get(at), node.children()));
      }
    }
    return whole.get(0);
  }

  private Derivation bottomUp(LrTable table, TokenText in, Consumer<String> trace)
      throws RejectedException {
    List<State> states = table.automaton().states();
    List<State> stack = new ArrayList<>(List.of(states.get(0)));
    List<Derivation> values = new ArrayList<>();
    for (long allowed = SPARE_REDUCTIONS; allowed > 0; allowed--) {
      State top = stack.get(stack.size() - 1);
      Move move = only(top.moves(), table.mode(), in, Notation::inWords);
      trace.accept(
          "state " + top.index() + ", " + Notation.of(in.token()) + ": " + Notation.inWords(move));
      if (move instanceof Move.Shift shift) {
        stack.add(states.get(shift.target()));
        values.add(new Derivation(in.token().name(), List.of()));
        in.advance();
        allowed = SPARE_REDUCTIONS + (long) stack.size() * sets.grammar.nonterminals().size();
      } else if (move instanceof Move.Reduce reduce) {
        Rule rule = reduce.rule();
        List<Derivation> matched =
            values.subList(values.size() - rule.right().size(), values.size());
        var node = new Derivation(rule.left().name(), List.copyOf(matched));
        matched.clear();
        stack.subList(values.size() + 1, stack.size()).clear();
        stack.add(states.get(requireNonNull(stack.get(values.size()).gotos().get(rule.left()))));
        values.add(node);
      } else {
        return values.get(0);
      }
    }
    throw in.rejection(Messages.ENDLESS);
  }

  /** The one entry of a row for the next token. */
  private static <T> T only(
      Map<Terminal, List<T>> row, Mode mode, TokenText in, Function<T, String> words)
      throws RejectedException {
    List<T> cell = row.get(in.token());
    if (cell == null) {
      throw in.rejection(Messages.unexpected(in.token(), row.keySet()));
    }
    if (cell.size() > 1) {
      throw in.rejection(Messages.conflictMet(mode, in.token(), cell.stream().map(words)));
    }
    return cell.get(0);
  }
}
