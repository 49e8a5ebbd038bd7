package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the tokens that can win where another token, or skipped text, also matches. */
final class Shadowing {
  private final Spellings spellings;
  private final Map<Terminal, CodePoints> boundaries;
  private final List<Terminal> regexTokens;
  private final List<Regex> skips = new ArrayList<>();

  Shadowing(Spellings spellings, Map<Terminal, CodePoints> boundaries) {
    this.spellings = spellings;
    this.boundaries = boundaries;
    this.regexTokens = spellings.regexTokens();
    for (Lexicon.Skip skip : spellings.lexicon().skips()) {
      skips.add(
          skip instanceof Lexicon.Space space ? space.regex() : ((Lexicon.Comment) skip).opening());
    }
  }

  /** The shadowing tokens, in ranking order. Guards are ignored, which can only add to them. */
  Set<Terminal> tokens() {
    Set<Terminal> shadowing = new LinkedHashSet<>();
    spellings.all().stream().filter(this::shadows).forEach(shadowing::add);
    return Collections.unmodifiableSet(shadowing);
  }

  private boolean shadows(Terminal token) {
    Regex regex = spellings.regex(token);
    // An empty match beats the end of input.
    return spellings.lexicon().token(token).hasCursor()
        || regex.matchesEmpty()
        || regex.branches().stream().anyMatch(branch -> shadows(token, branch.body()));
  }

  private boolean shadows(Terminal token, Dfa body) {
    for (Terminal other : regexTokens) {
      if (!other.equals(token)
          && beats(body, spellings.regex(other), spellings.outranks(token, other))) {
        return true;
      }
    }
    return skips.stream().anyMatch(skip -> beats(body, skip, true)) || beatsLiteral(token, body);
  }

  private static boolean beats(Dfa body, Regex other, boolean winsTie) {
    for (Regex.Branch branch : other.branches()) {
      Predicate<List<Integer>> beaten =
          at -> branch.body().accepts(at.get(1)) && (winsTie || !edges(body, at.get(0)).isEmpty());
      if (new Product(List.of(body, branch.body()), List.of()).find(beaten).isPossible()) {
        return true;
      }
    }
    return false;
  }

  private boolean beatsLiteral(Terminal token, Dfa body) {
    Predicate<List<Integer>> beaten =
        at ->
            spellings.literalsAt(at.get(1)).stream()
                .anyMatch(literal -> beatsLiteralAt(token, body, at.get(0), literal));
    return new Product(List.of(body, spellings.trie()), List.of()).find(beaten).isPossible();
  }

  /** Whether a token, in some state after a literal's text, can win while the literal matches. */
  private boolean beatsLiteralAt(Terminal token, Dfa body, int state, Terminal literal) {
    CodePoints boundary = boundaries.getOrDefault(literal, CodePoints.NONE);
    return (body.accepts(state) && spellings.outranks(token, literal))
        || edges(body, state).stream()
            .anyMatch(edge -> !edge.label().intersect(boundary).equals(edge.label()));
  }

  /** Every state of a body leads to acceptance, so each edge starts a longer match. */
  private static List<Dfa.Edge> edges(Dfa body, int state) {
    return body.states().get(state).edges();
  }
}
