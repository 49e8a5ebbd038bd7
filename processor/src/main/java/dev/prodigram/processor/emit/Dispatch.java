package dev.prodigram.processor.emit;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lexer.LexerPlan;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import dev.prodigram.processor.regex.CodePoints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a state does, by the first character of the next token, wherever code can tell. */
final class Dispatch {
  /** Stands for the first character at the end of the text. */
  static final int END = -1;

  /** What to do on some characters. */
  sealed interface Case {}

  /** The text is parsed. */
  record Accept() implements Case {}

  /** Every token that can begin so causes this reduction, so the token need not be read yet. */
  record Reduce(Rule rule) implements Case {}

  /**
   * The tokens that can begin so and are shifted. With no contest they are all that can, and are
   * literals, from the longest down. A contest that another token wins is for the table driver.
   */
  record Shift(List<Terminal> tokens, Optional<Scanners.Contest> contest) implements Case {}

  /**
   * Past this the lexer's automaton is quicker, and a method could outgrow what HotSpot compiles.
   */
  private static final int MAX_SIZE = 40;

  private static final int MAX_LITERALS = 120;

  private final LexerPlan plan;
  private final Scanners scanners;
  private final List<CodePoints> starts;
  private final CodePoints skipStarts;

  /** Whether a state may lack a move for a token that would be acceptable after its reduction. */
  private final boolean refusesTokens;

  Dispatch(LexerPlan plan, Choices choices, Scanners scanners) {
    this.plan = plan;
    this.scanners = scanners;
    refusesTokens =
        choices.tables().stream()
            .flatMap(table -> table.levels().stream())
            .anyMatch(level -> level.fixity() == Choices.Fixity.NONASSOC);
    starts = plan.lexicon().tokens().stream().map(token -> starts(token.spelling())).toList();
    skipStarts =
        plan.lexicon().skips().stream()
            .map(Lexicon.Skip::firsts)
            .reduce(CodePoints.NONE, CodePoints::union);
  }

  private static CodePoints starts(Lexicon.Spelling spelling) {
    if (spelling instanceof Lexicon.Literal literal) {
      return Blanks.starts(literal);
    }
    if (spelling instanceof Lexicon.Pattern pattern) {
      return pattern.regex().matchesEmpty()
          ? CodePoints.range(END, Character.MAX_CODE_POINT)
          : pattern.regex().firsts();
    }
    // The end is the one token with no spelling in a grammar that gets coded states.
    return CodePoints.of(END);
  }

  /** The cases with their ASCII characters. Any other character is for the table driver. */
  Map<Case, List<Integer>> of(State state) {
    Map<Case, List<Integer>> cases = new LinkedHashMap<>();
    // Characters that share a token share a case, so that the code to shift it is written once.
    Map<Set<Terminal>, List<Integer>> groups = new LinkedHashMap<>();
    for (int c = END; c < Blanks.ASCII; c++) {
      List<Terminal> tokens = beginningWith(c, state.moves().keySet());
      if (tokens.isEmpty() || skipStarts.contains(c)) {
        continue;
      }
      Optional<Case> unread = unread(state, tokens, c);
      Set<Terminal> rivals = new HashSet<>(tokens);
      for (Terminal token : tokens) {
        rivals.addAll(beginningWith(c, plan.lexicon().token(token).reserved()));
      }
      if (unread.isPresent()) {
        cases.computeIfAbsent(unread.get(), key -> new ArrayList<>()).add(c);
      } else if (rivals.stream().allMatch(this::canMatch)) {
        join(groups, rivals, c);
      }
    }
    groups.forEach(
        (rivals, characters) ->
            shift(state, rivals).ifPresent(shift -> cases.put(shift, characters)));
    return size(cases) > MAX_SIZE ? Map.of() : cases;
  }

  /** How many separate paths the code for these cases has. */
  static int size(Map<Case, List<Integer>> cases) {
    return cases.keySet().stream()
        .mapToInt(each -> each instanceof Shift shift ? shift.tokens().size() : 1)
        .sum();
  }

  private List<Terminal> beginningWith(int c, Set<Terminal> tokens) {
    return tokens.stream().filter(token -> starts.get(token.index()).contains(c)).toList();
  }

  /** The case, if it does not matter which of the tokens comes. */
  private Optional<Case> unread(State state, List<Terminal> tokens, int first) {
    List<Move> moves =
        tokens.stream()
            .flatMap(token -> requireNonNull(state.moves().get(token)).stream())
            .distinct()
            .toList();
    if (moves.size() > 1 || moves.get(0) instanceof Move.Shift) {
      return Optional.empty();
    }
    if (moves.get(0) instanceof Move.Reduce reduce) {
      boolean isSure =
          !refusesTokens
              || starts.stream().filter(start -> start.contains(first)).count() == tokens.size();
      return isSure ? Optional.of(new Reduce(reduce.rule())) : Optional.empty();
    }
    return Optional.of(new Accept());
  }

  private static void join(Map<Set<Terminal>, List<Integer>> groups, Set<Terminal> rivals, int c) {
    List<Integer> characters = new ArrayList<>(List.of(c));
    for (Set<Terminal> other : List.copyOf(groups.keySet())) {
      if (!Collections.disjoint(other, rivals)) {
        characters.addAll(requireNonNull(groups.remove(other)));
        rivals.addAll(other);
      }
    }
    Collections.sort(characters);
    groups.put(rivals, characters);
  }

  private Optional<Case> shift(State state, Set<Terminal> rivals) {
    List<Terminal> ranked = plan.ranking().stream().filter(rivals::contains).toList();
    List<Terminal> literals = ranked.stream().filter(token -> literal(token).isPresent()).toList();
    List<Terminal> regexes = ranked.stream().filter(token -> literal(token).isEmpty()).toList();
    List<Terminal> shifted =
        ranked.stream()
            .filter(token -> isShift(state.moves().getOrDefault(token, List.of())))
            .sorted(
                Comparator.comparingInt(
                    token -> -literal(token).map(it -> it.text().length()).orElse(0)))
            .toList();
    if (shifted.isEmpty() || literals.size() > MAX_LITERALS || !scanners.canScan(regexes)) {
      return Optional.empty();
    }
    boolean isPlain =
        regexes.isEmpty()
            && shifted.size() == ranked.size()
            && literals.stream().noneMatch(token -> literal(token).orElseThrow().ignoreCase());
    return Optional.of(
        new Shift(
            shifted,
            isPlain ? Optional.empty() : Optional.of(new Scanners.Contest(regexes, literals))));
  }

  private static boolean isShift(List<Move> moves) {
    return moves.size() == 1 && moves.get(0) instanceof Move.Shift;
  }

  Optional<Lexicon.Literal> literal(Terminal token) {
    return plan.lexicon().token(token).spelling() instanceof Lexicon.Literal literal
        ? Optional.of(literal)
        : Optional.empty();
  }

  private boolean canMatch(Terminal token) {
    return literal(token)
        .map(literal -> literal.text().chars().allMatch(c -> c < Blanks.ASCII))
        .orElseGet(
            () ->
                plan.lexicon().token(token).spelling() instanceof Lexicon.Pattern
                    && scanners.canScan(List.of(token)));
  }
}
