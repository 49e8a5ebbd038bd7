package dev.prodigram.processor.lookahead;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.processor.lr.Capture;
import dev.prodigram.processor.lr.Captures;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.OperandRules;
import dev.prodigram.processor.lr.OperatorTypes;
import dev.prodigram.processor.lr.Specialization;
import dev.prodigram.processor.lr.TooLargeException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** An automaton, and how each of its conflicts is to be decided, if it can be. */
public final class Resolution {
  /** Each round adds restrictions of one kind, and a later kind seldom brings up an earlier. */
  private static final int MAX_ROUNDS = 6;

  /** The automaton of the written grammar, and which of its conflicts more tokens decide. */
  private record Written(Automaton automaton, Map<Conflict, Boolean> verdicts) {}

  private final Written asWritten;
  private final Specialization specialization;
  private final Automaton automaton;
  private final Optional<Map<Production, Integer>> forks;
  private final Optional<Deferrals> deferrals;
  private final Automaton undecided;
  private final List<Capture> captures;

  private Resolution(
      Written asWritten,
      Specialization specialization,
      Automaton automaton,
      Optional<Map<Production, Integer>> forks) {
    this.asWritten = asWritten;
    this.specialization = specialization;
    this.automaton = automaton;
    this.forks = forks;
    Map<Conflict, Boolean> verdicts = isSpecialized() ? new HashMap<>() : asWritten.verdicts();
    deferrals =
        forks
            .filter(it -> !automaton.conflicts().isEmpty())
            .map(
                it ->
                    new Deferrals(automaton, it.keySet(), specialization::isAmongCopies, verdicts));
    undecided = deferrals.map(Deferrals::undecided).orElse(automaton);
    // Whatever settles a conflict on a token also says who gets that token.
    Set<Terminal> disputed = open().stream().map(Conflict::lookahead).collect(Collectors.toSet());
    captures =
        Captures.of(automaton).stream()
            .filter(it -> !disputed.contains(it.overruling().token()))
            .toList();
  }

  /**
   * Builds the automaton and decides what can be decided.
   *
   * @param forks the priority of each production with a {@code @Fork}; empty for a Yacc file, which
   *     is held to Bison's standard of one token
   * @throws TooLargeException if the grammar is too large as it is written
   */
  public static Resolution of(Grammar grammar, Optional<Map<Production, Integer>> forks) {
    return of(new Written(AutomatonBuilder.build(grammar), new HashMap<>()), forks);
  }

  private static Resolution of(Written built, Optional<Map<Production, Integer>> forks) {
    Grammar grammar = built.automaton().grammar();
    Resolution plain =
        new Resolution(built, Specialization.none(grammar), built.automaton(), forks);
    if (forks.isEmpty()
        || grammar.choices().tables().stream().anyMatch(Choices.Table::yacc)
        || (plain.undecided.conflicts().isEmpty() && plain.captures.isEmpty())) {
      return plain;
    }
    Resolution special = plain.specialized();
    return plain.isComplete() && !special.isComplete() ? plain : special;
  }

  /** The same grammar with other choices and forks, for trying a fix. */
  public Resolution with(Choices choices, Map<Production, Integer> otherForks) {
    Optional<Map<Production, Integer>> allowed = forks.map(it -> otherForks);
    return choices.equals(written().choices())
        ? of(asWritten, allowed)
        : of(written().with(choices), allowed);
  }

  /** Writes into the rules what levels mean where one token cannot apply them. */
  private Resolution specialized() {
    Set<Production> weighed = new HashSet<>(forks().keySet());
    weighed.removeIf(production -> forks().getOrDefault(production, 0) == 0);
    Resolution last = this;
    try {
      Specialization base = OperatorTypes.split(undecided);
      if (base.originals().size() > written().rules().size()) {
        last = under(base);
      }
      OperandRules rules = new OperandRules(base.grammar(), weighed);
      Specialization current = Specialization.none(base.grammar());
      for (int round = 0; round < MAX_ROUNDS && last.teaches(rules, current); round++) {
        Optional<Specialization> next = rules.specialization();
        if (next.isEmpty()) {
          break;
        }
        current = next.get();
        last = under(base.then(current));
      }
    } catch (TooLargeException e) {
      // What is left is reported as a conflict, which says more than the size would.
    }
    return last;
  }

  private Resolution under(Specialization other) {
    return new Resolution(asWritten, other, AutomatonBuilder.build(other.grammar()), forks);
  }

  private boolean teaches(OperandRules rules, Specialization current) {
    return rules.addOverlaps(current, undecided.conflicts())
        || rules.addSharers(current, undecided)
        || rules.addCaptures(current, captures);
  }

  private boolean isComplete() {
    return open().isEmpty() && captures.isEmpty();
  }

  /** The grammar as the user wrote it. */
  public Grammar written() {
    return asWritten.automaton().grammar();
  }

  /** The automaton of the written grammar, which the parser's own may refine. */
  public Automaton asWritten() {
    return asWritten.automaton();
  }

  /** Whether the parser's rules differ from the written ones. */
  public boolean isSpecialized() {
    return specialization.grammar().rules().size() > written().rules().size();
  }

  public Specialization specialization() {
    return specialization;
  }

  /** The parser's automaton, with all of its conflicts. */
  public Automaton automaton() {
    return automaton;
  }

  /** The same, without the conflicts that more tokens always decide. */
  public Automaton undecided() {
    return undecided;
  }

  /** Empty if there is no conflict, or none may be deferred. */
  public Optional<Deferrals> deferrals() {
    return deferrals;
  }

  /** The conflicts that neither more tokens nor a fork decide. */
  public List<Conflict> open() {
    return undecided.conflicts().stream().filter(it -> !isForked(it)).toList();
  }

  /** Where levels refuse valid text, on a token that has no open conflict. */
  public List<Capture> captures() {
    return captures;
  }

  public boolean canFork() {
    return forks.isPresent();
  }

  public Map<Production, Integer> forks() {
    return forks.orElse(Map.of());
  }

  public boolean isForked(Conflict conflict) {
    return deferrals.isPresent() && deferrals.get().isForked(conflict);
  }

  /** What the rule adds to the weight of a reading. A production's helpers add nothing. */
  public int priority(Rule rule) {
    return rule.left().isHelper() ? 0 : forks().getOrDefault(rule.production(), 0);
  }
}
