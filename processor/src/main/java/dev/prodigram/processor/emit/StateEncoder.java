package dev.prodigram.processor.emit;

import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes what the runtime's {@code StateTable} reads.
 *
 * <p>A token goes to one state from nearly everywhere, and the same sets of tokens come up again
 * and again. So a row is a few numbered sets with one move each, and the moves that are usual cost
 * nothing.
 */
final class StateEncoder {
  private static final int USUAL_SHIFT = 0;

  private final Automaton automaton;
  private final int[] usualShifts;
  private final Numbering<List<Integer>> forks = new Numbering<>();
  private final Numbering<BitSet> sets = new Numbering<>();

  private StateEncoder(Automaton automaton) {
    this.automaton = automaton;
    // Only one token leads to any state.
    int[] counts = new int[automaton.states().size()];
    usualShifts = new int[automaton.grammar().terminals().size()];
    for (State state : automaton.states()) {
      state
          .moves()
          .forEach(
              (token, moves) -> {
                if (moves.get(0) instanceof Move.Shift shift
                    && ++counts[shift.target()] > counts[usualShifts[token.index()]]) {
                  usualShifts[token.index()] = shift.target();
                }
              });
    }
  }

  static void write(Automaton automaton, Packer out) {
    new StateEncoder(automaton).write(out);
  }

  private void write(Packer out) {
    Packer rows = new Packer();
    for (State state : automaton.states()) {
      rows.number(state.forced().map(rule -> rule.index() + 1).orElse(0));
      if (state.forced().isEmpty()) {
        writeMoves(state, rows);
      }
      rows.symbols(state.gotos().keySet());
      state.gotos().values().forEach(rows::number);
      rows.symbols(state.glued());
    }
    out.number(automaton.grammar().terminals().size());
    out.number(automaton.grammar().nonterminals().size());
    out.number(automaton.states().size());
    out.each(forks.values(), out::array);
    out.array(Arrays.stream(usualShifts).boxed().toList());
    out.each(sets.values(), out::rising);
    out.number((int) automaton.states().stream().filter(state -> state.forced().isEmpty()).count());
    out.number((int) automaton.states().stream().filter(state -> !state.gotos().isEmpty()).count());
    out.append(rows);
  }

  private void writeMoves(State state, Packer out) {
    Map<Integer, BitSet> tokensByMove = new TreeMap<>();
    state
        .moves()
        .forEach(
            (token, moves) ->
                tokensByMove
                    .computeIfAbsent(pack(token, moves), move -> new BitSet())
                    .set(token.index()));
    out.each(
        tokensByMove.entrySet(),
        group -> {
          out.number(sets.of(group.getValue()));
          out.number(group.getKey());
        });
  }

  private int pack(Terminal token, List<Move> moves) {
    if (moves.size() > 1) {
      return forks.of(moves.stream().map(StateEncoder::pack).toList()) << 2 | 3;
    }
    return moves.get(0) instanceof Move.Shift shift && shift.target() == usualShifts[token.index()]
        ? USUAL_SHIFT
        : pack(moves.get(0));
  }

  private static int pack(Move move) {
    if (move instanceof Move.Shift shift) {
      return shift.target() << 2;
    }
    return move instanceof Move.Reduce reduce ? reduce.rule().index() << 2 | 1 : 2;
  }
}
