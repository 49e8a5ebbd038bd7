package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import dev.prodigram.processor.regex.RegexCompiler;
import dev.prodigram.processor.regex.RegexException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the tokens that can never win. A text counts as lost only to a rival that is sure to match
 * it whatever stands around it, or to a comment, provided that it is closed.
 */
final class LoserCheck {
  /** The texts that open a comment, and those that run from its opening to its first close. */
  private record Block(Dfa opened, Dfa unfinished, Lexicon.Comment comment) {}

  private final LexerPlan plan;
  private final Spellings spellings;
  private final Collection<Set<Terminal>> contexts;
  private final Set<Terminal> unskipped;
  private final List<Block> blocks = new ArrayList<>();

  LoserCheck(LexerPlan plan, Collection<Set<Terminal>> contexts, Set<Terminal> unskipped) {
    this.plan = plan;
    this.spellings = new Spellings(plan);
    this.contexts = contexts;
    this.unskipped = unskipped;
    for (Lexicon.Skip skip : plan.lexicon().skips()) {
      // Other skipped text can end where a token does, and then the token wins.
      if (skip instanceof Lexicon.Comment comment
          && !comment.close().isEmpty()
          && !plan.commentBoundaries().containsKey(comment)
          && !canBeMasked(comment)) {
        block(comment).ifPresent(blocks::add);
      }
    }
  }

  void run(Problems problems) {
    for (Lexicon.Token token : plan.lexicon().tokens()) {
      if (!token.hasCursor() && !(token.spelling() instanceof Lexicon.Unspelled)) {
        Set<Messages.Taker> takers = new LinkedHashSet<>();
        if (alwaysLoses(token.terminal(), takers) && !takers.isEmpty()) {
          problems.add(Messages.neverWins(token, List.copyOf(takers)));
        }
      }
    }
  }

  private boolean alwaysLoses(Terminal token, Set<Messages.Taker> takers) {
    // No token beats a literal without an overlap, so one context decides for it.
    List<Terminal> candidates =
        spellings.isLiteral(token)
            ? List.of()
            : spellings.all().stream()
                .filter(t -> spellings.outranks(t, token) && isSure(t))
                .toList();
    Set<List<Terminal>> tried = new HashSet<>();
    for (Set<Terminal> context : contexts) {
      if (context.contains(token)) {
        List<Terminal> rivals = candidates.stream().filter(context::contains).toList();
        if (tried.add(rivals) && canWin(token, rivals, takers)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a token matches at least as far as any text of its first branch that comes next. */
  private boolean isSure(Terminal rival) {
    Lexicon.Token token = plan.lexicon().token(rival);
    if (token.spelling() instanceof Lexicon.Pattern pattern) {
      List<Regex.Branch> branches = pattern.regex().branches();
      return !token.hasCursor()
          && token.reserved().isEmpty()
          && !plan.boundaries().containsKey(rival)
          && !branches.get(0).isGuarded();
    }
    return !token.hasCursor() && !plan.boundaries().containsKey(rival);
  }

  private boolean canWin(Terminal token, List<Terminal> rivals, Set<Messages.Taker> takers) {
    List<Dfa> watchers = new ArrayList<>(List.of(spellings.trie()));
    blocks.forEach(block -> watchers.addAll(List.of(block.opened(), block.unfinished())));
    rivals.stream().filter(t -> !spellings.isLiteral(t)).forEach(t -> watchers.add(body(t)));
    for (Regex.Branch branch : spellings.regex(token).branches()) {
      Predicate<List<Integer>> wins =
          at -> {
            if (!branch.body().accepts(at.get(0))) {
              return false;
            }
            Optional<Messages.Taker> taker = taker(token, rivals, at.subList(1, at.size()));
            taker.ifPresent(takers::add);
            return taker.isEmpty();
          };
      if (new Product(List.of(branch.body()), watchers).find(wins).isPossible()) {
        return true;
      }
    }
    return false;
  }

  /** What takes a text from a token, given the states in which the text leaves the watchers. */
  private Optional<Messages.Taker> taker(Terminal token, List<Terminal> rivals, List<Integer> at) {
    Iterator<Integer> states = at.iterator();
    for (Terminal literal : spellings.literalsAt(states.next())) {
      if (rivals.contains(literal) || plan.lexicon().token(token).reserved().contains(literal)) {
        return Optional.of(new Messages.Taker(literal.name(), Messages.Reason.LITERAL));
      }
    }
    for (Block block : blocks) {
      boolean opened = block.opened().accepts(states.next());
      int state = states.next();
      if (opened
          && state != Dfa.DEAD
          && !block.unfinished().accepts(state)
          && !unskipped.contains(token)
          && !plan.claims().containsKey(token)) {
        return Optional.of(new Messages.Taker(block.comment().open(), Messages.Reason.COMMENT));
      }
    }
    for (Terminal rival : rivals) {
      if (!spellings.isLiteral(rival) && body(rival).accepts(states.next())) {
        return Optional.of(
            new Messages.Taker(Messages.name(plan.lexicon().token(rival)), Messages.Reason.OVER));
      }
    }
    return Optional.empty();
  }

  /** Whether another form of comment can be tried in this one's place. */
  private boolean canBeMasked(Lexicon.Comment comment) {
    return plan.lexicon().skips().stream()
        .anyMatch(
            skip ->
                skip instanceof Lexicon.Comment other
                    && !other.equals(comment)
                    && other.open().startsWith(comment.open()));
  }

  private Dfa body(Terminal token) {
    return spellings.regex(token).branches().get(0).body();
  }

  private static Optional<Block> block(Lexicon.Comment comment) {
    Regex open = comment.opening();
    String source = open.source() + "(?s).*?" + Regex.literal(comment.close(), false).source();
    try {
      Dfa unfinished = RegexCompiler.compile(source, false).branches().get(0).body();
      Dfa opened = Surroundings.startingWith(open.branches().get(0).body());
      return Optional.of(new Block(opened, unfinished, comment));
    } catch (RegexException tooLong) {
      // Leaving a comment out can only lose a warning.
      return Optional.empty();
    }
  }
}
