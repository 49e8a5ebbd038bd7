package dev.prodigram.processor.misread;

import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.lexer.TextLexer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A sentence as text, token by token. Its last piece is the end of input, once it is whole. */
record Draft(List<Piece> pieces) {
  /** A token's text, and what is skipped before it. */
  record Piece(Slot slot, String gap, String word) {}

  String text() {
    return pieces.stream().map(it -> it.gap() + it.word()).collect(Collectors.joining());
  }

  Draft then(Piece piece) {
    List<Piece> longer = new ArrayList<>(pieces);
    longer.add(piece);
    return new Draft(longer);
  }

  Draft with(int index, String gap, String word) {
    List<Piece> changed = new ArrayList<>(pieces);
    changed.set(index, new Piece(pieces.get(index).slot(), gap, word));
    return new Draft(changed);
  }

  Draft withGap(int index, String gap) {
    return with(index, gap, pieces.get(index).word());
  }

  /** The index of the first piece that the lexer reads otherwise, or -1. */
  int firstMisread(TextLexer lexer) {
    return firstMisread(lexer, Set.of());
  }

  /** The same, if these productions had {@code @NoSkip}. */
  int firstMisread(TextLexer lexer, Set<Production> noSkip) {
    String text = text();
    int at = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      Slot slot = piece.slot();
      int start = at + piece.gap().length();
      var meant = new TextLexer.Match(slot.token(), start, start + piece.word().length());
      boolean skipping = slot.takers().keySet().stream().anyMatch(it -> !slot.isGlued(it, noSkip));
      if ((start > at && slot.isGlued(slot.token(), noSkip))
          || lexer
              .next(text, at, slot.takers().keySet(), skipping)
              .filter(meant::equals)
              .isEmpty()) {
        return i;
      }
      at = meant.end();
    }
    return -1;
  }
}
