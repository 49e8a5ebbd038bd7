package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Readings.Link;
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
final class Escape {
  /** How many points of the route are tried after each deletion. */
  private static final int MAX_POINTS = 40;

  /** How often a route is planned anew when a declared choice has led the parse off it. */
  private static final int MAX_DETOURS = 8;

  /** A stack that finishing an item's rule leads to. */
  private record Stage(Link top, int cost, int item, @Nullable Stage before) {}

  private final Words words;
  private final Outline outline;
  private final StateTable states;

  /** The route's tokens, and the readings before each and after the last. */
  private final List<Integer> route = new ArrayList<>();

  private final List<Readings> points = new ArrayList<>();

  Escape(Words words, Readings from) {
    this.words = words;
    this.outline = words.tables.outline();
    this.states = words.tables.states;
    points.add(from);
    for (int i = 0; i < MAX_DETOURS && !hasEnd(); i++) {
      follow(plan(last().tops.get(i % last().tops.size())));
    }
  }

  /** False where declared choices leave no way to finish, or none that the plan can see. */
  boolean hasEnd() {
    return last().take(TokenTable.END, false) != null;
  }

  private Readings last() {
    return points.get(points.size() - 1);
  }

  /**
   * The cheapest way down to the accepting state, by Dijkstra's algorithm, as symbols to make up.
   */
  private Deque<Integer> plan(Link top) {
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
      if (done.add(stage.top().hash)) {
        for (int item : outline.kernels[stage.top().state]) {
          Link below = stage.top().down(outline.dot(item));
          int target = states.target(below.state, words.tables.rules.left[outline.rules[item]]);
          int cost = stage.cost() + outline.cost(item + 1, outline.end(item));
          words.steps++;
          if (cost < Outline.ENDLESS && target > 0) {
            open.add(new Stage(new Link(target, below, false), cost, item, stage));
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
    long deadline = words.steps + 1_000L * (symbols.size() + 100);
    while (!symbols.isEmpty() && words.steps++ < deadline) {
      int symbol = symbols.pop();
      if (symbol >= states.terminals) {
        int rule = outline.cheapest[symbol];
        push(outline.firstItem[rule], outline.firstItem[rule + 1], symbols);
        continue;
      }
      Readings next = last().take(symbol, false);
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
  @Nullable Trial resume(Trial failed, long deadline) {
    InputWord deleted = failed.word;
    int first = -1;
    for (int turn = 1; words.steps < deadline; turn++) {
      Trial rest =
          first < 0
              ? failed
              : requireNonNull(
                  failed.then(
                      new InputWord(
                          InputWord.Role.DELETED,
                          Tokens.NONE,
                          first,
                          deleted.end(),
                          false,
                          null,
                          deleted.mark())));
      InputWord after = rest.word;
      for (int point = 0; point < Math.min(points.size(), MAX_POINTS); point++) {
        after = point == 0 ? after : words.madeUp(after, route.get(point - 1));
        if (goesOn(new Trial(null, after, points.get(point)))) {
          return insert(rest, point);
        }
      }
      List<InputWord> deletions = words.deletions(deleted, failed.readings);
      if (deletions.isEmpty()) {
        return finish(rest);
      }
      deleted = deletions.get(deletions.size() - 1);
      first = first < 0 ? deleted.start() : first;
      if (turn % 64 == 0) {
        LimitException.noticeInterrupt(words.source, deleted.end());
      }
    }
    return null;
  }

  private boolean goesOn(Trial from) {
    Trial trial = from;
    for (int i = 0; i <= Race.ENOUGH && trial != null && !trial.isAccepted(); i++) {
      InputWord next = words.read(trial.word, trial.readings);
      if (words.swallows(trial, next)) {
        return false;
      } else if (words.isAtCaret(next)) {
        return true;
      }
      trial = trial.then(next);
    }
    return trial != null;
  }

  /** The repair that gives up the rest of the text, or null if the route has no end. */
  @Nullable Trial finish(Trial failed) {
    Trial trial = failed;
    int end = words.source.text().length();
    int start = words.read(failed.word, failed.readings).start();
    if (start < end) {
      trial =
          new Trial(
              trial,
              new InputWord(
                  InputWord.Role.DELETED, Tokens.NONE, start, end, false, null, trial.word.mark()),
              trial.readings);
    }
    trial = insert(trial, route.size());
    return trial.then(words.madeUp(trial.word, TokenTable.END));
  }

  private Trial insert(Trial from, int count) {
    Trial trial = from;
    for (int i = 0; i < count; i++) {
      trial = new Trial(trial, words.madeUp(trial.word, route.get(i)), points.get(i + 1));
    }
    return trial;
  }
}
