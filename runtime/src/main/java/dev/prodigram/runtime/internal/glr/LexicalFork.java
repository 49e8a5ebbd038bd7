package dev.prodigram.runtime.internal.glr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.glr.GraphStack.Node;
import dev.prodigram.runtime.internal.lex.Lexer;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.table.TokenTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Goes ahead from a token that hides a shorter one, as {@code >>} hides {@code >}. The readings
 * that cannot take the longer token read their own, and go on in a lane of their own. Lanes that
 * come to the same place join, so their readings share work and are weighed like any others.
 */
final class LexicalFork {
  /**
   * The winner's tokens from one on, each with the context in which the lexer finds it.
   *
   * @param arrival the readings after the last
   */
  record Route(LexerContext context, @Nullable Route next, Frontier arrival) {}

  /** How a detour came by a token. */
  record Sighting(LexicalFork detour, LexerContext context, Token word) {}

  /**
   * Readings that go on from an offset and a mark.
   *
   * @param isMixed whether they have come there by different tokens
   */
  private record Lane(Frontier front, int end, @Nullable Object mark, boolean isMixed) {}

  private final GlrParser speculation;
  private final TokenSource tokens;
  private final Lexer lexer;
  private final List<Lane> lanes = new ArrayList<>();

  /** The lanes that have come to the end of input, which they take together. */
  private final List<Lane> finished = new ArrayList<>();

  /** Of the lanes that found no token, the one that got furthest, and how far. */
  private @Nullable Lane stuck;

  private int stuckAt = -1;

  /** What the offsets of the readings have more than those of a lexer that reads a window. */
  private int shift;

  /** The winner's route, which is traced from its end, and the first token of that. */
  private @Nullable Route route;

  private @Nullable Token first;

  LexicalFork(GlrParser speculation, TokenSource tokens, Lexer lexer) {
    this.speculation = speculation;
    this.tokens = tokens;
    this.lexer = lexer;
  }

  /**
   * The route from the place where the supply has just read the token. If all readings fail, it is
   * the route of one that gets furthest.
   */
  Route find(Frontier front, int from, @Nullable Object mark, int token) {
    var transcript = lexer.transcript;
    var lenience = lexer.lenience;
    boolean endsInComment = lexer.endsInComment;
    // The winner's tokens are read again, and only then do they count.
    lexer.transcript = null;
    lexer.lenience = lenience == null ? null : ignored -> {};
    try {
      shift = front.heads.get(0).end - from;
      advance(new Lane(front, from, mark, false), Token.of(Token.Role.READ, token, tokens));
      while (!isDecided()) {
        speculation.stack.noticeInterrupt();
        Lane lane = lanes.stream().min(Comparator.comparingInt(Lane::end)).orElseThrow();
        lanes.remove(lane);
        advance(lane, read(lane, lane.front()));
      }
    } finally {
      lexer.transcript = transcript;
      lexer.lenience = lenience;
      lexer.endsInComment = endsInComment;
    }
    return traceWinner();
  }

  /** Has the supply stand at the route's first token, and returns that. */
  int backUp() {
    Token word = requireNonNull(first);
    tokens.reset(word.end(), word.mark());
    word.describeIn(tokens);
    return word.kind();
  }

  private boolean isDecided() {
    return lanes.isEmpty()
        || (lanes.size() == 1
            && finished.isEmpty()
            && lanes.get(0).end() >= stuckAt
            && (!lanes.get(0).isMixed() || lanes.get(0).front().survivor() != null));
  }

  private Token read(Lane lane, Frontier front) {
    tokens.reset(lane.end(), lane.mark());
    int token = TokenSource.NONE;
    try {
      token = tokens.next(front, true);
    } catch (SyntaxException | ActionException rejected) {
      // It ends this lane, and is thrown again if no other gets further.
    }
    return Token.of(Token.Role.READ, token, tokens);
  }

  /** Moves a lane past the word just read, and those of its readings that refuse it past theirs. */
  private void advance(Lane lane, Token longest) {
    if (longest.kind() == TokenTable.END) {
      finished.add(lane);
      return;
    }
    if (longest.kind() == TokenSource.NONE) {
      stuck = longest.start() > stuckAt ? lane : stuck;
      stuckAt = Math.max(stuckAt, longest.start());
      return;
    }
    Frontier front = lane.front();
    for (Token word = longest; ; ) {
      take(front, word, lane.isMixed());
      List<Node> refusers =
          lexer.hides(word.kind()) ? StackSplitter.of(speculation, front, word.kind()) : List.of();
      if (refusers.isEmpty()) {
        return;
      }
      front = new Frontier(speculation, refusers, false);
      Token own = read(lane, front);
      // A tie is settled for all readings alike: a keyword is no name where any of them takes it.
      if (own.kind() <= TokenTable.END || own.start() != word.start() || own.end() >= word.end()) {
        return;
      }
      word = own;
    }
  }

  private void take(Frontier front, Token word, boolean isMixed) {
    Frontier after =
        requireNonNull(
            front.after(word.kind(), word.start() + shift, word.end() + shift, word.afterGap()));
    Sighting sighting = new Sighting(this, front, word);
    for (Node head : after.heads) {
      for (GraphStack.Edge edge = head.edges; edge != null; edge = edge.sibling) {
        edge.sighting = sighting;
      }
    }
    for (int i = 0; i < lanes.size(); i++) {
      Lane other = lanes.get(i);
      if (other.end() == word.end() && Objects.equals(other.mark(), word.mark())) {
        lanes.set(i, new Lane(other.front().with(after), word.end(), word.mark(), true));
        return;
      }
    }
    lanes.add(new Lane(after, word.end(), word.mark(), isMixed));
  }

  private Route traceWinner() {
    if (finished.isEmpty()) {
      return trace(requireNonNull(lanes.isEmpty() ? stuck : lanes.get(0)).front());
    }
    Frontier all = finished.stream().map(Lane::front).reduce(Frontier::with).orElseThrow();
    return trace(requireNonNull(all.after(TokenTable.END, 0, 0, false)));
  }

  private Route trace(Frontier arrival) {
    Disambiguator.walkBackwards(
        arrival.heads.get(0),
        speculation.tables.rules,
        edge -> {
          Sighting seen = edge.sighting;
          if (seen == null || seen.detour() != this) {
            return edge.derivations != null;
          }
          if (route == null && arrival.isAccepted) {
            route = new Route(ending(seen.word()), null, arrival);
          }
          route = new Route(seen.context(), route, arrival);
          first = seen.word();
          return true;
        });
    return requireNonNull(route);
  }

  /** The context in which the end of input comes after the word. */
  private LexerContext ending(Token last) {
    return finished.stream().filter(it -> it.end() == last.end()).findFirst().orElseThrow().front();
  }
}
