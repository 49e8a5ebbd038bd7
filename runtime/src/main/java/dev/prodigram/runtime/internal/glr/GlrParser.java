package dev.prodigram.runtime.internal.glr;

import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.table.TokenTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Follows every reading of a text at once. The readings share their stacks, so nested forks cost no
 * more than one.
 *
 * <p>Each reading takes the longest token that it can use. Where {@code >>} hides {@code >}, those
 * that cannot take the longer one read their own, and go on in a <i>lane</i> of their own. The lane
 * that is furthest behind moves first, and lanes that come to the same place join.
 *
 * <p>The caller runs the loop: {@link #peek} reads a token, and {@link #take} moves past it.
 */
public final class GlrParser {
  /** An interrupt is looked for once in this many tokens. */
  private static final int TURNS = 256;

  /** Readings that go on after one token, or after different ones that end alike. */
  private record Lane(Frontier front, Token last) {}

  /** A lane that can go no further, with what it has found next: the end, or no token. */
  private record Halt(Lane lane, Token found, @Nullable ParseException error) {}

  private final TokenSource tokens;
  private final GraphStack graph;

  /** The lanes that can go on. The first is the one that is furthest behind. */
  private final List<Lane> lanes = new ArrayList<>(2);

  /** The lanes that have come to the end of input, which they take together. */
  private final List<Halt> finished = new ArrayList<>(0);

  /** Of the lanes that have found no token, those that got furthest. */
  private final List<Halt> stuck = new ArrayList<>(0);

  private @Nullable Frontier accepted;

  /** The token that the supply has read last, and what it threw instead of reading it. */
  private @Nullable Token lastRead;

  private @Nullable ParseException rejection;
  private int turns;

  /** Begins with readings that stand after a token or at a {@linkplain Token#place place}. */
  public GlrParser(Frontier front, Token last, TokenSource tokens) {
    this.tokens = tokens;
    this.graph = front.graph;
    lanes.add(new Lane(front, last));
  }

  /** Another that is where this one is, and moves on by itself. */
  public GlrParser copy() {
    GlrParser copy = new GlrParser(readings(), lanes.get(0).last(), tokens);
    copy.lanes.addAll(lanes.subList(1, lanes.size()));
    copy.finished.addAll(finished);
    copy.stuck.addAll(stuck);
    copy.rejection = rejection;
    return copy;
  }

  /** Whether no lane can go on, since each has failed or come to the end of input. */
  public boolean isOver() {
    return lanes.isEmpty();
  }

  /** Whether it is over, and a reading has accepted the text. */
  public boolean isAccepted() {
    return accepted != null;
  }

  /** Whether one stack is left, and no other reading has got further before it failed. */
  public boolean isDecided() {
    return isInOneLane()
        && (stuck.isEmpty() || lanes.get(0).last().end() >= stuck.get(0).found().start())
        && readings().isSingle();
  }

  /** Whether all readings that can still succeed stand at one place. */
  public boolean isInOneLane() {
    return lanes.size() == 1 && finished.isEmpty();
  }

  /** The readings that move next. */
  public Frontier readings() {
    return lanes.get(0).front();
  }

  /** The token after which they stand. */
  public Token last() {
    return lanes.get(0).last();
  }

  /** The offset from which they read on. No others stand before it. */
  public int offset() {
    return lanes.get(0).last().end();
  }

  /** The longest token that one of those readings can take. It has no kind if there is none. */
  public Token peek() {
    if (++turns % TURNS == 0) {
      graph.noticeInterrupt(offset());
    }
    return read(lanes.get(0).last(), readings());
  }

  /** The same, if only the tokens count that follow a gap of these skip sets. */
  public Token peek(int skipSets) {
    return read(lanes.get(0).last(), readings().within(skipSets));
  }

  private Token read(Token after, LexerContext front) {
    rejection = null;
    try {
      lastRead = tokens.read(after, front);
    } catch (SyntaxException | ActionException rejected) {
      // It ends this lane, and is thrown again if no other gets further.
      rejection = rejected;
      lastRead = tokens.rejected(after);
    }
    return lastRead;
  }

  /** Moves those readings past the token, and any that refuse it past shorter ones of their own. */
  public void take(Token longest) {
    Lane lane = lanes.remove(0);
    if (longest.kind() == TokenTable.END) {
      finished.add(new Halt(lane, longest, null));
    } else if (longest.kind() == TokenSource.NONE || !shift(lane.front(), longest)) {
      halt(new Halt(lane, longest, rejection));
    }
    Frontier front = lane.front();
    for (Token token = longest; token.hidesShorter(); ) {
      List<Node> refusing = StackSplitter.refusing(front, token);
      if (refusing.isEmpty()) {
        break;
      }
      front = new Frontier(graph, refusing, false);
      Token own = read(lane.last(), front);
      if (own.kind() != TokenSource.NONE
          && own.start() != token.start()
          && graph.tables.skips != null) {
        // These readings skip other text, so this is their longest token.
        lanes.add(0, new Lane(front, lane.last()));
        take(own);
        return;
      }
      // A rule for ties holds for all readings: a keyword is no name where any of them takes it.
      if (own.kind() <= TokenTable.END
          || own.start() != token.start()
          || own.end() > token.end()
          || (own.end() == token.end()
              && !graph.tables.tokens.peers[token.kind()].get(own.kind()))) {
        break;
      }
      shift(front, own);
      token = own;
    }
    acceptIfOver();
  }

  /** Gives up the readings that would move next. */
  public void drop() {
    lanes.remove(0);
    acceptIfOver();
  }

  private boolean shift(Frontier front, Token token) {
    Frontier after = front.after(token);
    if (after == null) {
      return false;
    }
    int index = 0;
    for (; index < lanes.size() && lanes.get(index).last().end() <= token.end(); index++) {
      Lane other = lanes.get(index);
      if (other.last().end() == token.end() && Objects.equals(other.last().mark(), token.mark())) {
        lanes.set(index, new Lane(other.front().with(after), token));
        return true;
      }
    }
    lanes.add(index, new Lane(after, token));
    return true;
  }

  private void halt(Halt halt) {
    int furthest = stuck.isEmpty() ? -1 : stuck.get(0).found().start();
    if (halt.found().start() > furthest) {
      stuck.clear();
    }
    if (halt.found().start() >= furthest) {
      stuck.add(halt);
    }
  }

  private void acceptIfOver() {
    if (lanes.isEmpty() && !finished.isEmpty()) {
      accepted = joined(finished).after(finished.get(0).found());
      if (accepted == null) {
        finished.forEach(this::halt);
      }
    }
  }

  private static Frontier joined(List<Halt> halts) {
    Frontier all = halts.get(0).lane().front();
    for (Halt halt : halts.subList(1, halts.size())) {
      all = all.with(halt.lane().front());
    }
    return all;
  }

  /**
   * The moves and tokens of the reading that has won, once it is decided or over. If all have
   * failed, they are those of one that got furthest, and its tokens end with what it found there.
   */
  public Disambiguator.Reading winner(Consumer<SyntaxException> onAmbiguity) {
    if (!isOver()) {
      return Disambiguator.best(readings().heads().get(0), graph, onAmbiguity);
    }
    Halt halt = (accepted == null ? stuck : finished).get(0);
    Disambiguator.Reading reading =
        accepted == null
            ? Disambiguator.best(halt.lane().front().heads().get(0), graph, ignored -> {})
            : Disambiguator.best(accepted.heads().get(0), graph, onAmbiguity);
    reading.tokens().add(halt.found());
    return reading;
  }

  /**
   * The readings that got furthest, once all have failed. The supply then stands where they did.
   *
   * @throws ParseException if the lexer has thrown one there
   */
  @SuppressWarnings("ReferenceEquality") // An equal token may have been read for other readings.
  public Frontier failure() {
    Halt first = stuck.get(0);
    if (first.error() != null) {
      throw first.error();
    }
    if (lastRead != null && lastRead != first.found()) {
      read(first.lane().last(), first.lane().front());
    }
    return joined(
        stuck.stream()
            .filter(halt -> halt.found().afterGap() == first.found().afterGap())
            .toList());
  }
}
