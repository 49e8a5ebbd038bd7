package dev.prodigram.cli.explain;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.FlatLevels;
import dev.prodigram.processor.lr.Item;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Fills in the moves of a collection of item sets, and applies precedence by Yacc's rule. */
final class LrTableBuilder {
  private static final long MAX_CELLS = 3_000_000;

  private final Sets sets;
  private final Mode mode;
  private final ItemCollection collection;
  private final FlatLevels levels;
  private final List<Conflict> settled = new ArrayList<>();
  private final List<Conflict> conflicts = new ArrayList<>();

  LrTableBuilder(Sets sets, Mode mode, ItemCollection collection) {
    this.sets = sets;
    this.mode = mode;
    this.collection = collection;
    this.levels = FlatLevels.of(sets.grammar);
  }

  LrTable build() throws TableTooLargeException {
    List<State> states = new ArrayList<>();
    long cells = 0;
    for (ItemSet kernel : collection.kernels) {
      State state = state(states.size(), kernel);
      states.add(state);
      cells += state.moves().size() + state.gotos().size();
      if (cells > MAX_CELLS) {
        throw new TableTooLargeException(Messages.tooLarge(mode, MAX_CELLS, "cells"));
      }
    }
    return new LrTable(
        mode, new Automaton(sets.grammar, states, conflicts), collection.kernels, settled);
  }

  private State state(int number, ItemSet kernel) {
    ItemSet closure = kernel.closure(sets, ItemCollection.hasLookaheads(mode));
    Map<Terminal, List<Move>> moves = new TreeMap<>(Comparator.comparingInt(Terminal::index));
    Map<Nonterminal, Integer> gotos = new TreeMap<>(Comparator.comparingInt(Nonterminal::index));
    closure
        .successors()
        .forEach(
            (symbol, target) -> {
              if (symbol instanceof Terminal token) {
                moves.put(token, List.of(new Move.Shift(collection.numberOf(target))));
              } else {
                gotos.put((Nonterminal) symbol, collection.numberOf(target));
              }
            });
    closure
        .lookaheads()
        .forEach(
            (item, after) -> {
              if (item.isComplete()) {
                Rule rule = item.rule();
                List<Move> move =
                    List.of(
                        rule.equals(sets.augmented) ? new Move.Accept() : new Move.Reduce(rule));
                tokensToReduceOn(rule, after)
                    .forEach(it -> moves.merge(it, move, LrTableBuilder::both));
              }
            });
    moves.replaceAll(
        (token, all) -> all.size() == 1 ? all : settle(new Conflict(number, token, all)));
    moves.values().removeIf(List::isEmpty);
    List<Item> items =
        kernel.lookaheads().keySet().stream()
            .filter(it -> !it.rule().equals(sets.augmented))
            .toList();
    return new State(number, items, moves, gotos, Optional.empty(), Set.of());
  }

  private static List<Move> both(List<Move> some, List<Move> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  private List<Terminal> tokensToReduceOn(Rule rule, BitSet lookaheads) {
    if (rule.equals(sets.augmented)) {
      return List.of(Terminal.END);
    }
    return switch (mode) {
      case LR0 -> sets.grammar.terminals();
      case SLR1 -> sets.tokens(sets.follow(rule.left()));
      default -> sets.tokens(lookaheads);
    };
  }

  private List<Move> settle(Conflict conflict) {
    List<Move> left = new ArrayList<>(conflict.moves());
    Move shift = left.get(0);
    Integer token = levels.tokens().get(conflict.lookahead());
    for (Move move : conflict.moves()) {
      Integer rule = move instanceof Move.Reduce it ? levels.rules().get(it.rule()) : null;
      if (shift instanceof Move.Shift && token != null && rule != null) {
        Choices.Fixity tie = rule.equals(token) ? levels.fixities().get(rule) : null;
        if (rule > token || tie == Choices.Fixity.LEFT || tie == Choices.Fixity.NONASSOC) {
          left.remove(shift);
        }
        if (rule < token || tie == Choices.Fixity.RIGHT || tie == Choices.Fixity.NONASSOC) {
          left.remove(move);
        }
      }
    }
    if (left.size() > 1) {
      conflicts.add(new Conflict(conflict.state(), conflict.lookahead(), left));
    } else {
      settled.add(conflict);
    }
    return left;
  }
}
