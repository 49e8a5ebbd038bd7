package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import java.util.stream.IntStream;

/** One random grammar's automaton beside its canonical twin. */
record Twins(String text, Automaton ours, Automaton canonical) {
  /** More seeds, for a longer run: {@code -Dprodigram.seeds=100000}. */
  static final int SEEDS = Integer.getInteger("prodigram.seeds", 2000);

  /** Leaves out the grammars whose choices may be withheld, since the twin would make them. */
  static Iterable<Twins> random(boolean withChoices) {
    return () ->
        IntStream.range(0, SEEDS)
            .mapToObj(seed -> RandomGrammars.text(seed, withChoices))
            .filter(text -> !withChoices || !mayLoop(TestGrammars.parse(text)))
            .map(Twins::of)
            .iterator();
  }

  static Twins of(String text) {
    Grammar grammar = TestGrammars.parse(text);
    return new Twins(text, AutomatonBuilder.build(grammar), Canonical.of(grammar));
  }

  static boolean mayLoop(Grammar grammar) {
    Items items = new Items(grammar);
    return EndlessReductions.mayLoop(items, new FirstSets(items));
  }

  boolean isSplit() {
    return ours.states().stream().map(State::kernel).distinct().count() < ours.states().size();
  }
}
