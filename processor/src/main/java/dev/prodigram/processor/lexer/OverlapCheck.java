package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Reports the tokens that can meet and tie on a text, where nothing picks the winner. */
final class OverlapCheck {
  private final Spellings spellings;
  private final Lexicon lexicon;
  private final BiFunction<Terminal, Terminal, Optional<Meeting>> meetings;
  private final Problems problems;
  private final List<Overlap> overlaps = new ArrayList<>();

  OverlapCheck(
      Spellings spellings,
      BiFunction<Terminal, Terminal, Optional<Meeting>> meetings,
      Problems problems) {
    this.spellings = spellings;
    this.lexicon = spellings.lexicon();
    this.meetings = meetings;
    this.problems = problems;
  }

  /** Reports the ties, and gives the {@linkplain LexerPlan#peers pairs} that only never meet. */
  Map<Terminal, Set<Terminal>> run() {
    Map<Terminal, Set<Terminal>> peers = new LinkedHashMap<>();
    for (List<Terminal> pair : undecidedPairs()) {
      Lexicon.Token earlier = lexicon.token(pair.get(0));
      Lexicon.Token later = lexicon.token(pair.get(1));
      Product.Result shared = sharedText(pair);
      Optional<Meeting> meeting =
          shared.isPossible() ? meetings.apply(pair.get(0), pair.get(1)) : Optional.empty();
      if (meeting.isPresent()) {
        if (shared.text().isEmpty()) {
          problems.add(Messages.tooLargeToCompare(earlier, later));
          break;
        }
        // The narrower token should win, or it never would.
        Lexicon.Token winner = covers(pair.get(1), pair.get(0)) ? earlier : later;
        overlaps.add(new Overlap(earlier, later, shared.text().get(), winner, meeting.get()));
      } else if (shared.isPossible()) {
        int first = spellings.outranks(pair.get(0), pair.get(1)) ? 0 : 1;
        peers
            .computeIfAbsent(pair.get(first), key -> new LinkedHashSet<>())
            .add(pair.get(1 - first));
      }
    }
    // One careless regex overlaps many tokens, and is still one mistake.
    while (!overlaps.isEmpty()) {
      Terminal culprit = mostInvolved();
      problems.add(Messages.overlap(overlaps.stream().filter(o -> o.involves(culprit)).toList()));
      overlaps.removeIf(overlap -> overlap.involves(culprit));
    }
    return peers;
  }

  /** The pairs, each by index, that would tie on a shared text. */
  private Set<List<Terminal>> undecidedPairs() {
    Set<List<Terminal>> pairs = new LinkedHashSet<>();
    addPairs(
        spellings.regexTokens().stream().sorted(Comparator.comparingInt(Terminal::index)).toList(),
        pairs);
    for (int state = 0; state < spellings.trie().states().size(); state++) {
      addPairs(spellings.literalsAt(state), pairs);
    }
    return pairs;
  }

  private void addPairs(List<Terminal> tokens, Set<List<Terminal>> pairs) {
    for (int i = 0; i < tokens.size(); i++) {
      Terminal later = tokens.get(i);
      for (Terminal earlier : tokens.subList(0, i)) {
        if (!lexicon.token(earlier).over().contains(later)
            && !lexicon.token(later).over().contains(earlier)) {
          pairs.add(List.of(earlier, later));
        }
      }
    }
  }

  private Product.Result sharedText(List<Terminal> pair) {
    List<String> texts = new ArrayList<>();
    boolean gaveUp = false;
    for (Regex.Branch first : spellings.regex(pair.get(0)).branches()) {
      for (Regex.Branch second : spellings.regex(pair.get(1)).branches()) {
        Product.Result result = sharedText(pair, first, second);
        result.text().ifPresent(texts::add);
        gaveUp |= result.gaveUp();
      }
    }
    return new Product.Result(texts.stream().min(Readability.TEXTS), gaveUp);
  }

  private Product.Result sharedText(List<Terminal> pair, Regex.Branch first, Regex.Branch second) {
    Surroundings surroundings = new Surroundings(List.of(first, second));
    if (!surroundings.canBegin()) {
      return new Product.Result(Optional.empty(), false);
    }
    boolean reserves = pair.stream().anyMatch(token -> !lexicon.token(token).reserved().isEmpty());
    List<Dfa> watchers = new ArrayList<>(reserves ? List.of(spellings.trie()) : List.of());
    watchers.addAll(surroundings.watchers());
    return new Product(List.of(first.body(), second.body()), watchers)
        .find(
            at ->
                first.body().accepts(at.get(0))
                    && second.body().accepts(at.get(1))
                    && !(reserves
                        && pair.stream().anyMatch(t -> spellings.isReserved(t, at.get(2))))
                    && surroundings.canEnd(at));
  }

  /** Whether the wide token matches all that the narrow one does, and not the other way round. */
  private boolean covers(Terminal wide, Terminal narrow) {
    return !hasTextOutside(narrow, wide)
        && (hasTextOutside(wide, narrow)
            || lexicon.token(narrow).reserved().size() > lexicon.token(wide).reserved().size());
  }

  private boolean hasTextOutside(Terminal token, Terminal other) {
    List<Dfa> others =
        spellings.regex(other).branches().stream()
            .filter(branch -> !branch.isGuarded())
            .map(Regex.Branch::body)
            .toList();
    for (Regex.Branch branch : spellings.regex(token).branches()) {
      Predicate<List<Integer>> outside =
          at ->
              branch.body().accepts(at.get(0))
                  && (others.isEmpty() || !others.get(0).accepts(at.get(1)));
      if (new Product(List.of(branch.body()), others).find(outside).isPossible()) {
        return true;
      }
    }
    return false;
  }

  /** The token in the most overlaps; of several, the latest. */
  private Terminal mostInvolved() {
    int[] counts = new int[lexicon.tokens().size()];
    for (Overlap overlap : overlaps) {
      counts[overlap.earlier().terminal().index()]++;
      counts[overlap.later().terminal().index()]++;
    }
    return Collections.max(
        spellings.all(),
        Comparator.<Terminal>comparingInt(t -> counts[t.index()])
            .thenComparingInt(Terminal::index));
  }
}
