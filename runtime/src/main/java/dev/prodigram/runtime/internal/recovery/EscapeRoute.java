package dev.prodigram.runtime.internal.recovery;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.glr.Frontier;
import dev.prodigram.runtime.internal.glr.Node;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.table.GrammarTable;
import dev.prodigram.runtime.internal.table.StateTable;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.text.Failures;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The repair that needs no search (Röhrich, "Methods for the Automatic Construction of Error
 * Correcting Parsers"). The shortest text that would finish the parse is an escape route. Words are
 * deleted until the rest fits at some point of the route, and the route up to there is inserted.
 */
final class EscapeRoute {
  /** How many points of the route are tried after each deletion. */
  private static final int MAX_POINTS = 40;

  /** How often a route is planned anew when a declared choice has led the parse off it. */
  private static final int MAX_DETOURS = 8;

  /** A stack that finishing an item's rule leads to. */
  private record Stage(Node top, int cost, int item, @Nullable Stage before) {}

  private final TokenEditor words;
  private final GrammarTable outline;
  private final StateTable states;

  /** The route's tokens, and the readings before each and after the last. */
  private final List<Integer> route = new ArrayList<>();

  private final List<Frontier> points = new ArrayList<>();

  EscapeRoute(TokenEditor words, Frontier from) {
    this.words = words;
    this.outline = words.tables.outline();
    this.states = words.tables.states;
    points.add(from);
    for (int i = 0; i < MAX_DETOURS && !hasEnd(); i++) {
      follow(plan(last().heads().get(i % last().heads().size())));
    }
  }

  /** False where declared choices leave no way to finish, or none that the plan can see. */
  boolean hasEnd() {
    return last().after(TokenTable.END, false) != null;
  }

  private Frontier last() {
    return points.get(points.size() - 1);
  }

  /**
   * The cheapest way down to the accepting state, by Dijkstra's algorithm, as symbols to make up.
   */
  private Deque<Integer> plan(Node top) {
    Deque<Integer> symbols = new ArrayDeque<>();
    if (top.depth == 0) {
      symbols.push(states.terminals + outline.start);
    }
    int goal = states.target(0, outline.start);
    PriorityQueue<Stage> open =
        new PriorityQueue<>((one, other) -> Integer.compare(one.cost(), other.cost()));
    Set<Long> done = new HashSet<>();
    Stage stage = new Stage(top, 0, -1, null);
    for (;
        stage != null && (stage.top().depth != 1 || stage.top().state != goal);
        stage = open.poll()) {
      if (done.add(stage.top().hash())) {
        for (int item : outline.kernels[stage.top().state]) {
          int left = words.tables.rules.left[outline.rules[item]];
          int cost = stage.cost() + outline.cost(item + 1, outline.end(item));
          for (Node below : words.stacks.below(stage.top(), outline.dot(item))) {
            int target = states.target(below.state, left);
            words.stacks.steps++;
            if (cost < GrammarTable.ENDLESS && target > 0) {
              open.add(new Stage(words.stacks.push(below, target, 0, 0), cost, item, stage));
            }
          }
        }
      }
    }
    for (; stage != null && stage.item() >= 0; stage = stage.before()) {
      push(stage.item() + 1, outline.end(stage.item()), symbols);
    }
    return symbols;
  }

  private void push(int from, int to, Deque<Integer> symbols) {
    for (int item = to - 1; item >= from; item--) {
      symbols.push(outline.symbols[item]);
    }
  }

  private void follow(Deque<Integer> symbols) {
    // A grammar can be made so that its shortest text is far too long.
    long deadline = words.stacks.steps + 1_000L * (symbols.size() + 100);
    while (!symbols.isEmpty() && words.stacks.steps++ < deadline) {
      int symbol = symbols.pop();
      if (symbol >= states.terminals) {
        int rule = outline.cheapest[symbol];
        push(outline.firstItem[rule], outline.firstItem[rule + 1], symbols);
        continue;
      }
      Frontier next = last().after(symbol, false);
      if (next == null) {
        return;
      }
      route.add(symbol);
      points.add(next);
    }
  }

  /**
   * The repair that deletes the least, or null if none is found before the steps reach the
   * deadline.
   */
  @Nullable Configuration resume(Configuration failed, long deadline) {
    Token deleted = failed.word;
    int first = -1;
    for (int turn = 1; words.stacks.steps < deadline; turn++) {
      Configuration rest =
          first < 0
              ? failed
              : requireNonNull(
                  failed.then(
                      new Token(
                          Token.Role.DELETED,
                          TokenSource.NONE,
                          first,
                          deleted.end(),
                          false,
                          null,
                          deleted.mark())));
      Token after = rest.word;
      for (int point = 0; point < Math.min(points.size(), MAX_POINTS); point++) {
        after = point == 0 ? after : words.madeUp(after, route.get(point - 1));
        if (goesOn(new Configuration(null, after, points.get(point)))) {
          return insert(rest, point);
        }
      }
      List<Token> deletions = words.deletions(deleted, failed.readings);
      if (deletions.isEmpty()) {
        return finish(rest);
      }
      deleted = deletions.get(deletions.size() - 1);
      first = first < 0 ? deleted.start() : first;
      if (turn % 64 == 0) {
        Failures.noticeInterrupt(words.source, deleted.end());
      }
    }
    return null;
  }

  private boolean goesOn(Configuration from) {
    Configuration config = from;
    for (int i = 0; i <= RepairRanking.ENOUGH && config != null && !config.isAccepted(); i++) {
      Token next = words.read(config.word, config.readings);
      if (words.swallows(config, next)) {
        return false;
      } else if (words.isAtCaret(next)) {
        return true;
      }
      config = config.then(next);
    }
    return config != null;
  }

  /** The repair that gives up the rest of the text, or null if the route has no end. */
  @Nullable Configuration finish(Configuration failed) {
    Configuration config = failed;
    int end = words.source.text().length();
    int start = words.read(failed.word, failed.readings).start();
    if (start < end) {
      config =
          new Configuration(
              config,
              new Token(
                  Token.Role.DELETED,
                  TokenSource.NONE,
                  start,
                  end,
                  false,
                  null,
                  config.word.mark()),
              config.readings);
    }
    config = insert(config, route.size());
    return config.then(words.madeUp(config.word, TokenTable.END));
  }

  private Configuration insert(Configuration from, int count) {
    Configuration config = from;
    for (int i = 0; i < count; i++) {
      config =
          new Configuration(config, words.madeUp(config.word, route.get(i)), points.get(i + 1));
    }
    return config;
  }
}
