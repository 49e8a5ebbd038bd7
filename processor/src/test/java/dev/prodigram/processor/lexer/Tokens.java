package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.regex.Regex;
import dev.prodigram.processor.regex.RegexCompiler;
import dev.prodigram.processor.regex.RegexException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Builds small lexicons, whose tokens are then known by name. */
final class Tokens {
  private final List<Lexicon.Token> tokens = new ArrayList<>();
  private final List<Lexicon.Skip> skips = new ArrayList<>();
  final Problems problems = new Problems();

  Tokens() {
    add(Terminal.END.name(), new Lexicon.Unspelled(), false);
  }

  Tokens literals(String... texts) {
    Arrays.stream(texts).forEach(t -> add("'" + t + "'", new Lexicon.Literal(t, false), false));
    return this;
  }

  Tokens anyCase(String text) {
    return add("'" + text + "'i", new Lexicon.Literal(text, true), false);
  }

  Tokens regex(String name, String source) {
    return add(name, new Lexicon.Pattern(compile(source)), true);
  }

  Tokens inline(String source) {
    return add("/" + source + "/", new Lexicon.Pattern(compile(source)), false);
  }

  Tokens unspelled(String name) {
    return add(name, new Lexicon.Unspelled(), false);
  }

  Tokens over(String winner, String... losers) {
    Lexicon.Token old = tokens.get(get(winner).index());
    return change(old, set(losers), old.reserved(), old.hasCursor());
  }

  Tokens reserving(String name, String... literals) {
    Lexicon.Token old = tokens.get(get(name).index());
    return change(old, old.over(), set(literals), old.hasCursor());
  }

  Tokens withCursor(String name) {
    Lexicon.Token old = tokens.get(get(name).index());
    return change(old, old.over(), old.reserved(), true);
  }

  Tokens skip(String source) {
    skips.add(new Lexicon.Space("space", compile(source), new Origin(0, "Grammar")));
    return this;
  }

  Tokens comment(String open, String close, boolean nested) {
    skips.add(new Lexicon.Comment(open, close, nested, new Origin(0, "Grammar")));
    return this;
  }

  Terminal get(String name) {
    return all().stream().filter(token -> token.name().equals(name)).findFirst().orElseThrow();
  }

  Set<Terminal> set(String... names) {
    return Arrays.stream(names).map(this::get).collect(Collectors.toSet());
  }

  Set<Terminal> all() {
    return new LinkedHashSet<>(tokens.stream().map(Lexicon.Token::terminal).toList());
  }

  Lexicon lexicon() {
    return new Lexicon(List.copyOf(tokens), List.copyOf(skips));
  }

  /** The plan for a grammar in which all tokens meet. */
  LexerPlan plan() {
    return LexerPlanner.plan(lexicon(), (first, second) -> true, problems);
  }

  List<String> messages() {
    return problems.toList().stream().map(Problem::message).toList();
  }

  private Tokens add(String name, Lexicon.Spelling spelling, boolean declared) {
    Terminal terminal = new Terminal(tokens.size(), name);
    Origin origin = new Origin(tokens.size(), name);
    tokens.add(new Lexicon.Token(terminal, spelling, declared, Set.of(), Set.of(), false, origin));
    return this;
  }

  private Tokens change(
      Lexicon.Token old, Set<Terminal> over, Set<Terminal> reserved, boolean hasCursor) {
    tokens.set(
        old.terminal().index(),
        new Lexicon.Token(
            old.terminal(),
            old.spelling(),
            old.declared(),
            over,
            reserved,
            hasCursor,
            old.origin()));
    return this;
  }

  private static Regex compile(String source) {
    try {
      return RegexCompiler.compile(source, false);
    } catch (RegexException refusal) {
      throw new IllegalArgumentException(source, refusal);
    }
  }
}
