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
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a state does, by the first character of the next token, wherever that character is enough to
 * go by.
 */
final class Dispatch {
  /** What to do on some characters. */
  sealed interface Case {}

  /** Every token that can begin so causes this reduction, so the token need not be read yet. */
  record Reduce(Rule rule) implements Case {}

  /**
   * Only these tokens can begin so, and all are shifted: one regex, or literals from the longest
   * down.
   */
  record Shift(List<Terminal> tokens) implements Case {}

  /**
   * Past this the lexer's automaton is quicker, and a method could outgrow what HotSpot compiles.
   */
  private static final int MAX_SIZE = 40;

  private final LexerPlan plan;
  private final List<CodePoints> starts;
  private final CodePoints skipStarts;

  /** Whether a state may lack a move for a token that would be acceptable after its reduction. */
  private final boolean refusesTokens;

  Dispatch(LexerPlan plan, Choices choices) {
    this.plan = plan;
    refusesTokens =
        choices.tables().stream()
            .flatMap(table -> table.levels().stream())
            .anyMatch(level -> level.fixity() == Choices.Fixity.NONASSOC);
    starts = plan.lexicon().tokens().stream().map(token -> starts(token.spelling())).toList();
    skipStarts =
        plan.lexicon().skips().stream()
            .map(Blanks::starts)
            .reduce(CodePoints.NONE, CodePoints::union);
  }

  private static CodePoints starts(Lexicon.Spelling spelling) {
    if (spelling instanceof Lexicon.Literal literal) {
      return Blanks.starts(Regex.literal(literal.text(), literal.ignoreCase()));
    }
    if (spelling instanceof Lexicon.Pattern pattern) {
      return pattern.regex().matchesEmpty() ? CodePoints.ALL : Blanks.starts(pattern.regex());
    }
    return CodePoints.NONE;
  }

  /** The cases with their ASCII characters. Any other character is for the table driver. */
  Map<Case, List<Integer>> of(State state) {
    Map<Case, List<Integer>> cases = new LinkedHashMap<>();
    for (int c = 0; c < Blanks.ASCII; c++) {
      int first = c;
      List<Terminal> tokens =
          state.moves().keySet().stream()
              .filter(token -> starts.get(token.index()).contains(first))
              .toList();
      if (!tokens.isEmpty() && !skipStarts.contains(c)) {
        caseOf(state, tokens, c)
            .ifPresent(found -> cases.computeIfAbsent(found, key -> new ArrayList<>()).add(first));
      }
    }
    return size(cases) > MAX_SIZE ? Map.of() : cases;
  }

  /** How many separate paths the code for these cases has. */
  static int size(Map<Case, List<Integer>> cases) {
    return cases.keySet().stream()
        .mapToInt(each -> each instanceof Shift shift ? shift.tokens().size() : 1)
        .sum();
  }

  private Optional<Case> caseOf(State state, List<Terminal> tokens, int first) {
    List<List<Move>> moves =
        tokens.stream().map(token -> requireNonNull(state.moves().get(token))).distinct().toList();
    if (moves.stream().anyMatch(each -> each.size() > 1)) {
      return Optional.empty();
    }
    if (moves.size() == 1 && moves.get(0).get(0) instanceof Move.Reduce reduce) {
      boolean isSure =
          !refusesTokens
              || starts.stream().filter(start -> start.contains(first)).count() == tokens.size();
      return isSure ? Optional.of(new Reduce(reduce.rule())) : Optional.empty();
    }
    boolean isSimple =
        (tokens.size() == 1 && isPlainRegex(tokens.get(0), first))
            || tokens.stream().allMatch(this::isPlainLiteral);
    if (!isSimple || !moves.stream().allMatch(each -> each.get(0) instanceof Move.Shift)) {
      return Optional.empty();
    }
    return Optional.of(
        new Shift(
            tokens.stream()
                .sorted(
                    Comparator.comparingInt(token -> -literal(token).map(String::length).orElse(0)))
                .toList()));
  }

  Optional<String> literal(Terminal token) {
    return plan.lexicon().token(token).spelling() instanceof Lexicon.Literal literal
        ? Optional.of(literal.text())
        : Optional.empty();
  }

  private boolean isPlainLiteral(Terminal token) {
    return plan.lexicon().token(token).spelling() instanceof Lexicon.Literal literal
        && !literal.ignoreCase()
        && literal.text().chars().allMatch(c -> c < Blanks.ASCII);
  }

  private boolean isPlainRegex(Terminal terminal, int first) {
    Lexicon.Token token = plan.lexicon().token(terminal);
    return token.spelling() instanceof Lexicon.Pattern pattern
        && !pattern.regex().matchesEmpty()
        && Scanners.canWrite(pattern.regex())
        && token.reserved().stream()
            .noneMatch(keyword -> starts.get(keyword.index()).contains(first));
  }
}
