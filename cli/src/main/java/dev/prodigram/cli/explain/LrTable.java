package dev.prodigram.cli.explain;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Item;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import dev.prodigram.processor.lr.TooLargeException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An LR automaton with its item sets.
 *
 * @param automaton its moves are those left after precedence
 * @param settled the conflicts that precedence removed; not known for the processor's own table
 */
record LrTable(Mode mode, Automaton automaton, List<ItemSet> kernels, List<Conflict> settled) {
  static LrTable of(Sets sets, Mode mode, Consumer<String> progress) throws TableTooLargeException {
    if (mode != Mode.PRODIGRAM) {
      return new LrTableBuilder(sets, mode, new ItemCollection(sets, mode, progress)).build();
    }
    try {
      Automaton automaton = AutomatonBuilder.build(sets.grammar);
      List<ItemSet> kernels = new ArrayList<>();
      for (State state : automaton.states()) {
        ItemSet kernel = ItemSet.empty();
        state.kernel().forEach(item -> kernel.lookaheads().put(item, new BitSet()));
        kernels.add(kernel);
      }
      int accepting = requireNonNull(automaton.states().get(0).gotos().get(sets.grammar.start()));
      kernels.get(0).lookaheads().put(new Item(sets.augmented, 0), new BitSet());
      kernels.get(accepting).lookaheads().put(new Item(sets.augmented, 1), new BitSet());
      return new LrTable(mode, automaton, kernels, List.of());
    } catch (TooLargeException refusal) {
      throw new TableTooLargeException(String.valueOf(refusal.getMessage()));
    }
  }

  /** Where each symbol leads from a state. */
  static Map<Symbol, Integer> transitions(State state) {
    Map<Symbol, Integer> targets = new LinkedHashMap<>();
    state
        .moves()
        .forEach(
            (token, moves) -> {
              if (moves.get(0) instanceof Move.Shift shift) {
                targets.put(token, shift.target());
              }
            });
    targets.putAll(state.gotos());
    return targets;
  }

  /** A shortest row of symbols that leads to a state, unless precedence has cut it off. */
  Optional<List<Symbol>> pathTo(int target) {
    Map<Integer, Map.Entry<Symbol, Integer>> cameFrom = new HashMap<>();
    Deque<Integer> work = new ArrayDeque<>(List.of(0));
    while (!work.isEmpty() && !cameFrom.containsKey(target)) {
      int state = work.remove();
      transitions(automaton.states().get(state))
          .forEach(
              (symbol, next) -> {
                if (cameFrom.putIfAbsent(next, Map.entry(symbol, state)) == null) {
                  work.add(next);
                }
              });
    }
    Deque<Symbol> path = new ArrayDeque<>();
    for (var step = cameFrom.get(target); step != null; step = cameFrom.get(step.getValue())) {
      path.push(step.getKey());
    }
    return path.isEmpty() && target != 0 ? Optional.empty() : Optional.of(List.copyOf(path));
  }
}
