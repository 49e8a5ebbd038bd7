package dev.prodigram.processor.explain.search;

import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Move;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Two of a conflict's moves. The first is always a reduction. */
public record Dispute(Conflict conflict, Move.Reduce first, Move second) {
  /**
   * The pairs of a conflict's moves. Among very many reductions only neighbours are paired, which
   * still involves every move.
   */
  public static List<Dispute> of(Conflict conflict) {
    List<Move> moves = new ArrayList<>(conflict.moves());
    moves.sort(
        Comparator.comparingInt(
            move ->
                move instanceof Move.Reduce reduce ? reduce.rule().index() : Integer.MAX_VALUE));
    int reach = moves.size() > 12 ? 1 : moves.size();
    List<Dispute> disputes = new ArrayList<>();
    for (int i = 0; i < moves.size(); i++) {
      for (int j = i + 1; j < moves.size() && j <= i + reach; j++) {
        disputes.add(new Dispute(conflict, (Move.Reduce) moves.get(i), moves.get(j)));
      }
    }
    return disputes;
  }

  public Terminal lookahead() {
    return conflict.lookahead();
  }
}
