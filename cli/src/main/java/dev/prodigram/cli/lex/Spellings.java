package dev.prodigram.cli.lex;

import dev.prodigram.cli.explain.Sets;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.regex.Regex;
import dev.prodigram.processor.regex.RegexCompiler;
import dev.prodigram.processor.regex.RegexException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Spells a grammar's tokens by the Lex rules that return them. */
public final class Spellings {
  private final Lexicon lexicon;
  private final Notes notes;
  private final Returns returns;

  /** In the order of each token's first rule, which is Lex's order for ties. */
  private final Map<Terminal, List<Matching>> byToken = new LinkedHashMap<>();

  private final List<Lexicon.Skip> skips = new ArrayList<>();
  private Optional<Terminal> end = Optional.empty();

  /**
   * Sorts the lexer's rules by what they return, and adds to its notes.
   *
   * @param prefix what the actions put before each token's name
   */
  public Spellings(Lexer lexer, Grammar grammar, String prefix) {
    this.lexicon = grammar.lexicon();
    this.notes = lexer.notes();
    this.returns = new Returns(lexicon, prefix, lexer.routines());
    Conditions conditions = new Conditions(Matching.of(lexer), notes);
    skips.addAll(conditions.comments);
    conditions.rules.forEach(this::sort);
    for (Lexer.Entry rule : lexer.rules()) {
      if (rule.pattern().equals(Lexer.END)) {
        // The end of input can be matched again and again, and stands for no other text.
        Optional<Terminal> token =
            returns
                .token(Action.of(lexer.routines().expand(rule.action())))
                .filter(it -> rule.isInitial() && !byToken.containsKey(it))
                .filter(it -> !new Sets(grammar).canFollowItself(it));
        token.ifPresentOrElse(it -> end = token, () -> notes.add(rule.line(), Messages.END_RULE));
      }
    }
  }

  /** The token that is returned at the end of input. */
  public Optional<Terminal> end() {
    return end;
  }

  private void sort(Matching rule) {
    Action action = rule.action();
    action.alters().ifPresent(call -> notes.add(rule.line(), Messages.alters(call)));
    Optional<Terminal> token = returns.token(action);
    if (token.isPresent()) {
      byToken.computeIfAbsent(token.get(), first -> new ArrayList<>()).add(rule);
      if (!returns.isPlain(action)) {
        notes.add(rule.line(), Messages.guessedToken(token.get().name()));
      } else if (action.doesMore()) {
        notes.add(rule.line(), Messages.CODE_DROPPED);
      }
    } else if (action.returned().stream().anyMatch(Returns::isOwnText)) {
      if (action.doesMore()) {
        notes.add(rule.line(), Messages.CODE_DROPPED);
      }
    } else if (Languages.isCatchAll(rule.regex())) {
      notes.add(rule.line(), Messages.CATCH_ALL);
    } else if (!action.returned().isEmpty()) {
      notes.add(rule.line(), Messages.unknownToken(action.returned().get(0)));
    } else if (action.fails()) {
      notes.add(rule.line(), Messages.REPORTS_ERROR);
    } else if (action.doesMore() && rule.regex().source().equals("/\\*")) {
      skips.add(new Lexicon.Comment("/*", "*/", false, new Origin(rule.line(), "")));
      notes.add(rule.line(), Messages.C_COMMENT);
    } else {
      skips.add(new Lexicon.Space("skip", rule.regex(), new Origin(rule.line(), "")));
      if (action.doesMore()) {
        notes.add(rule.line(), Messages.SKIPPED_WITH_CODE);
      }
    }
  }

  /** The lexicon in which, as in Lex, keywords are reserved and the earlier rule wins a tie. */
  public Lexicon lexicon() {
    Map<Terminal, Lexicon.Spelling> spellings = new LinkedHashMap<>();
    byToken.forEach((token, rules) -> spell(token, rules, spellings));
    lexicon.tokens().stream()
        .filter(
            it ->
                !spellings.containsValue(it.spelling())
                    || it.spelling() instanceof Lexicon.Unspelled)
        .forEach(it -> spellings.putIfAbsent(it.terminal(), it.spelling()));
    return new Lexicon(
        lexicon.tokens().stream().map(token -> respelled(token, spellings)).toList(), skips);
  }

  private void spell(
      Terminal token, List<Matching> rules, Map<Terminal, Lexicon.Spelling> spellings) {
    try {
      Regex regex = RegexCompiler.compile(Matching.any(rules), false);
      Lexicon.Spelling spelling =
          Languages.literal(regex)
              .map(Lexicon.Spelling.class::cast)
              .orElse(new Lexicon.Pattern(regex));
      if (spelling instanceof Lexicon.Literal && isTaken(spelling, rules.get(0), spellings)) {
        notes.add(rules.get(0).line(), Messages.shadowed(token.name()));
      } else {
        spellings.put(token, spelling);
      }
    } catch (RegexException tooLarge) {
      rules.forEach(
          it -> notes.add(it.line(), Messages.leftOut(String.valueOf(tooLarge.getMessage()))));
    }
  }

  /** In different start conditions two tokens may share a text, as the two ends of a string do. */
  private boolean isTaken(
      Lexicon.Spelling literal, Matching rule, Map<Terminal, Lexicon.Spelling> spellings) {
    return byToken.entrySet().stream()
        .filter(other -> literal.equals(spellings.get(other.getKey())))
        .anyMatch(other -> other.getValue().get(0).entry().isInitial() == rule.entry().isInitial());
  }

  private static Lexicon.Token respelled(
      Lexicon.Token token, Map<Terminal, Lexicon.Spelling> spellings) {
    Lexicon.Spelling spelling = spellings.getOrDefault(token.terminal(), new Lexicon.Unspelled());
    Set<Terminal> over = new LinkedHashSet<>();
    Set<Terminal> reserved = new LinkedHashSet<>();
    boolean isLater = false;
    for (Map.Entry<Terminal, Lexicon.Spelling> other : spellings.entrySet()) {
      if (spelling instanceof Lexicon.Pattern mine) {
        if (other.getValue() instanceof Lexicon.Literal it
            && mine.regex().matchLength(it.text(), 0) == it.text().length()) {
          reserved.add(other.getKey());
        } else if (isLater
            && other.getValue() instanceof Lexicon.Pattern it
            && Languages.overlap(mine.regex(), it.regex())) {
          over.add(other.getKey());
        }
      }
      isLater |= other.getKey().equals(token.terminal());
    }
    return new Lexicon.Token(
        token.terminal(), spelling, false, over, reserved, false, token.origin());
  }
}
