package dev.prodigram.cli.explain;

import dev.prodigram.cli.text.Plural;
import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.TooLargeException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Says which classes a grammar is in, with one conflict for each that it is not in. */
record Classes(Sets sets, Consumer<String> out, Consumer<String> progress) {
  private static final int MAX_REASONS = 6;

  /**
   * Prints the verdict of one mode.
   *
   * @param forks empty for a Yacc grammar, which gets no further lookahead
   */
  void print(Mode mode, Optional<Set<Production>> forks) {
    try {
      switch (mode) {
        case LL1 -> topDown(LlTable.of(sets));
        case PRODIGRAM -> own(LrTable.of(sets, mode, progress), forks);
        default -> bottomUp(LrTable.of(sets, mode, progress));
      }
    } catch (TableTooLargeException refusal) {
      verdict(
          mode,
          mode == Mode.LR1 ? withoutCanonicalTable() : "?",
          String.valueOf(refusal.getMessage()));
    }
  }

  /** IELR(1) has a conflict just when canonical LR(1) has. */
  private String withoutCanonicalTable() {
    try {
      return answer(AutomatonBuilder.build(sets.grammar.with(Choices.NONE)).conflicts().isEmpty());
    } catch (TooLargeException refusal) {
      return "?";
    }
  }

  private void topDown(LlTable table) {
    var conflicts = table.conflicts();
    verdict(Mode.LL1, answer(conflicts.isEmpty()), Plural.of(conflicts.size(), "conflict"));
    Optional<Rule> recursive =
        sets.grammar.rules().stream()
            .filter(rule -> rule.right().indexOf(rule.left()) == 0)
            .findFirst();
    if (recursive.isPresent() && !conflicts.isEmpty()) {
      String name = Notation.of(recursive.get().left());
      reason(Messages.leftRecursive(name), Stream.of(Notation.of(recursive.get())));
    } else if (!conflicts.isEmpty()) {
      List<Rule> rules = conflicts.get(0).getValue();
      reason(
          Messages.bothPredicted(
              Notation.of(rules.get(0).left()), Notation.of(conflicts.get(0).getKey())),
          rules.stream().map(Notation::of));
    }
  }

  private void bottomUp(LrTable table) {
    List<Conflict> left = table.automaton().conflicts();
    verdict(
        table.mode(),
        answer(left.isEmpty() && table.settled().isEmpty()),
        size(table) + Messages.settled(table.settled().size(), left.size()));
    example(table, left.isEmpty() ? table.settled() : left);
  }

  private void own(LrTable table, Optional<Set<Production>> forks) {
    List<Conflict> all = table.automaton().conflicts();
    List<Conflict> left = all;
    if (forks.isPresent() && !all.isEmpty()) {
      Map<Production, Integer> plain = new HashMap<>();
      forks.get().forEach(production -> plain.put(production, 0));
      var resolution = Resolution.of(table.automaton().grammar(), Optional.of(plain));
      // A specialized automaton has other states than the table that is shown.
      left = resolution.isSpecialized() && !resolution.open().isEmpty() ? all : resolution.open();
    }
    String conflicts = all.isEmpty() ? Plural.of(0, "conflict") : Messages.deferred(all.size());
    verdict(
        Mode.PRODIGRAM,
        answer(left.isEmpty()),
        size(table) + (left.isEmpty() ? conflicts : Messages.undecided(left.size())));
    example(table, left);
  }

  private void example(LrTable table, List<Conflict> conflicts) {
    if (conflicts.isEmpty()) {
      return;
    }
    Conflict conflict = conflicts.get(0);
    String path = table.pathTo(conflict.state()).map(Notation::of).orElse("...");
    Stream<String> shifts =
        table.kernels().get(conflict.state()).closure(sets, false).lookaheads().keySet().stream()
            .filter(item -> ItemSet.next(item).equals(Optional.of(conflict.lookahead())))
            .filter(item -> conflict.moves().get(0) instanceof Move.Shift)
            .limit(1)
            .map(item -> "shift  " + Notation.of(item));
    Stream<String> others =
        conflict.moves().stream().filter(it -> !(it instanceof Move.Shift)).map(Notation::inWords);
    reason(
        Messages.severalMoves(conflict.state(), path, Notation.of(conflict.lookahead())),
        Stream.concat(shifts, others));
  }

  private static String size(LrTable table) {
    return Plural.of(table.kernels().size(), "state") + ", ";
  }

  private static String answer(boolean yes) {
    return yes ? "yes" : "no";
  }

  private void verdict(Mode mode, String answer, String detail) {
    out.accept("  %-9s  %-3s  %s".formatted(mode.title, answer, detail));
  }

  private void reason(String heading, Stream<String> lines) {
    out.accept("      " + heading);
    lines.limit(MAX_REASONS).forEach(line -> out.accept("        " + line));
  }
}
