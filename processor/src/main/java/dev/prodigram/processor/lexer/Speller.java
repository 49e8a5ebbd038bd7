package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Turns tokens back into text, for the examples in messages. */
public final class Speller {
  private final LexerPlan plan;
  private final Spellings spellings;

  public Speller(LexerPlan plan) {
    this.plan = plan;
    this.spellings = new Spellings(plan);
  }

  /**
   * At most {@code limit} texts of a token, shortest and most readable first. A literal is as it
   * was written, and an unspelled token is its name. If there are several and other tokens could
   * take them all, the last is the first text that none could.
   */
  public List<String> spellings(Terminal token, int limit) {
    Lexicon.Spelling spelling = spellings.lexicon().token(token).spelling();
    if (!(spelling instanceof Lexicon.Pattern pattern)) {
      String only = spelling instanceof Lexicon.Literal literal ? literal.text() : token.name();
      return limit > 0 ? List.of(only) : List.of();
    }
    List<String> texts =
        new ArrayList<>(texts(pattern.regex(), limit, text -> !spellings.isReserved(token, text)));
    if (limit > 1 && texts.size() == limit) {
      uncontested(token)
          .filter(text -> Readability.TEXTS.compare(text, texts.get(limit - 1)) > 0)
          .ifPresent(text -> texts.set(limit - 1, text));
    }
    return List.copyOf(texts);
  }

  /** A shortest skipped text, which is a space if that is skipped. */
  public Optional<String> separator() {
    List<String> texts = new ArrayList<>();
    for (Lexicon.Skip skip : spellings.lexicon().skips()) {
      if (skip instanceof Lexicon.Space space) {
        if (space.regex().matchLength(" ", 0) == 1) {
          return Optional.of(" ");
        }
        texts.addAll(texts(space.regex(), 1, text -> !text.isEmpty()));
      } else if (skip instanceof Lexicon.Comment comment && !comment.close().isEmpty()) {
        texts.add(
            comment.open()
                + (plan.commentBoundaries().containsKey(comment) ? " " : "")
                + comment.close());
      }
    }
    return texts.stream().min(Readability.TEXTS);
  }

  /** The first text of a regex that starts with the prefix, bar look-around. */
  public static Optional<String> completion(Regex regex, String prefix) {
    return regex.branches().stream()
        .map(Regex.Branch::body)
        .filter(body -> body.after(prefix) != Dfa.DEAD)
        .flatMap(
            body ->
                new Product(List.of(body), List.of())
                        .find(List.of(body.after(prefix)), at -> body.accepts(at.get(0)))
                        .text()
                        .stream())
        .min(Readability.TEXTS)
        .map(rest -> prefix + rest);
  }

  /** At most {@code limit} wanted texts of a regex, shortest and most readable first. */
  public static List<String> texts(Regex regex, int limit, Predicate<String> wanted) {
    SortedSet<String> texts = new TreeSet<>(Readability.TEXTS);
    for (Regex.Branch branch : regex.branches()) {
      texts.addAll(Texts.first(possibleTexts(branch), limit, wanted));
    }
    return texts.stream().limit(limit).toList();
  }

  /** A branch's body, without the texts that its look-ahead rules out. */
  private static Dfa possibleTexts(Regex.Branch branch) {
    Surroundings surroundings = new Surroundings(List.of(branch));
    if (surroundings.watchers().isEmpty()) {
      return branch.body();
    }
    return new Product(List.of(branch.body()), surroundings.watchers())
        .toAutomaton(at -> branch.body().accepts(at.get(0)) && surroundings.canEnd(at))
        .orElse(branch.body());
  }

  /** The first text of a token that no token of a higher rank matches. */
  private Optional<String> uncontested(Terminal token) {
    List<Dfa> rivals = new ArrayList<>(List.of(spellings.trie()));
    for (Terminal other : spellings.regexTokens()) {
      if (spellings.outranks(other, token)) {
        spellings.regex(other).branches().forEach(branch -> rivals.add(branch.body()));
      }
    }
    List<String> texts = new ArrayList<>();
    for (Regex.Branch branch : spellings.regex(token).branches()) {
      Dfa own = possibleTexts(branch);
      Predicate<List<Integer>> alone =
          at ->
              own.accepts(at.get(0))
                  && IntStream.range(0, rivals.size())
                      .noneMatch(i -> rivals.get(i).accepts(at.get(i + 1)));
      new Product(List.of(own), rivals).find(alone).text().ifPresent(texts::add);
    }
    return texts.stream().min(Readability.TEXTS);
  }
}
