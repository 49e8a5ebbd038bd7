package dev.prodigram.processor.explain.search;

import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Capture;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.Overruling;
import dev.prodigram.processor.lr.Recognizer;
import dev.prodigram.processor.lr.State;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Finds texts that the parser refuses because precedence takes a token for an operator. */
public final class LostTexts {
  private static final int STEPS_IN_ALL = 200_000;
  private static final int STEPS_EACH = 20_000;

  private final Recognizer recognizer;
  private final Terrain terrain;
  private final Scribe scribe;
  private final Budget total = new Budget(STEPS_IN_ALL);

  /** Prepares to find texts for captures of these tokens. */
  public LostTexts(Automaton automaton, Set<Terminal> tokens, LexerPlan plan) {
    recognizer = new Recognizer(automaton);
    terrain = Terrain.of(withOverruled(automaton, tokens));
    scribe = new Scribe(terrain, plan);
  }

  /** A shortest such text that goes through the capture's stack. */
  public Optional<Text> of(Capture capture) {
    Budget budget = total.part(STEPS_EACH);
    Stepper stepper = new Stepper(terrain, true);
    Frontier frontier = new Frontier(budget, 2);
    frontier.add(afterReduction(capture, stepper));
    for (Pair pair = frontier.next(); pair != null; pair = frontier.next()) {
      if (pair.accepts()) {
        Optional<Text> text =
            terrain
                .parse(pair.trail(), true, budget)
                .filter(parse -> recognizer.refuses(parse.tokens()))
                .flatMap(parse -> scribe.write(List.of(parse), budget));
        if (text.isPresent()) {
          return text;
        }
      }
      stepper.step(pair, frontier::add);
    }
    return Optional.empty();
  }

  private Pair afterReduction(Capture capture, Stepper stepper) {
    List<Vertex> vertices = capture.states().stream().map(terrain.vertices()::get).toList();
    Stack stack = stepper.bottom(capture.states().get(0));
    Trail trail = Trail.EMPTY;
    for (int at = 1; at < vertices.size(); at++) {
      stack = stack.push(vertices.get(at));
      trail = trail.then(new Trail.Prepended(vertices.get(vertices.size() - at).entrance()));
    }
    Rule rule = capture.overruling().rule();
    BitSet next = new BitSet();
    next.set(capture.overruling().token().index());
    Side side = Side.completing(stack, rule);
    return new Pair(side, side, next, 0, 0, trail.then(new Trail.Completed(rule, true, true)));
  }

  /** The automaton with the reductions put back that precedence ruled out before the tokens. */
  private static Automaton withOverruled(Automaton automaton, Set<Terminal> tokens) {
    List<State> states = new ArrayList<>(automaton.states());
    for (Overruling overruling : automaton.overrulings()) {
      if (tokens.contains(overruling.token())) {
        State state = states.get(overruling.state());
        Map<Terminal, List<Move>> moves = new TreeMap<>(Comparator.comparingInt(Terminal::index));
        moves.putAll(state.moves());
        List<Move> more = new ArrayList<>(moves.getOrDefault(overruling.token(), List.of()));
        more.add(new Move.Reduce(overruling.rule()));
        moves.put(overruling.token(), more);
        states.set(
            state.index(),
            new State(
                state.index(),
                state.kernel(),
                moves,
                state.gotos(),
                Optional.empty(),
                state.glued()));
      }
    }
    return new Automaton(automaton.grammar(), states, automaton.conflicts());
  }
}
