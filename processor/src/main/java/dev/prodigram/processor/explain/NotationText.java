package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.problem.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What can be told from a production's notation as text, for the sake of a message. */
final class NotationText {
  private static final Pattern PIECE =
      Pattern.compile("'(?:\\\\.|[^'\\\\])*+'|/(?:\\\\.|[^/\\\\])*+/|\\w+|\\S", Pattern.DOTALL);

  /** The alternatives of one group so far, and the pieces of the one that is being read. */
  private record Choice(Set<List<String>> earlier, List<MatchResult> current) {
    Choice() {
      this(new HashSet<>(), new ArrayList<>());
    }
  }

  private final String text;
  private final List<MatchResult> pieces;

  NotationText(Production production) {
    text = production.notation();
    pieces = PIECE.matcher(text).results().toList();
  }

  /** The first place where the token is written, or else the whole text. */
  Range rangeOf(String token) {
    return pieces.stream()
        .filter(piece -> piece.group().equals(token))
        .findFirst()
        .map(piece -> new Range(text, piece.start(), piece.end()))
        .orElse(new Range(text, 0, text.length()));
  }

  /** How many parts may be absent. */
  long optionalParts() {
    return pieces.stream().filter(it -> it.group().equals("?") || it.group().equals("*")).count();
  }

  /** The first alternative that is written just like an earlier one of its group. */
  Optional<Range> repeatedAlternative() {
    Deque<Choice> groups = new ArrayDeque<>(List.of(new Choice()));
    for (MatchResult piece : pieces) {
      String sign = piece.group();
      if (sign.equals("|") || (sign.equals(")") && groups.size() > 1)) {
        Optional<Range> repeated = end(sign.equals("|") ? groups.element() : groups.pop());
        if (repeated.isPresent()) {
          return repeated;
        }
      }
      groups.stream().skip(sign.equals("|") ? 1 : 0).forEach(it -> it.current().add(piece));
      if (sign.equals("(")) {
        groups.push(new Choice());
      } else if (sign.equals("=")) {
        groups.element().current().clear();
      }
    }
    return end(groups.element());
  }

  private Optional<Range> end(Choice choice) {
    List<MatchResult> read = List.copyOf(choice.current());
    choice.current().clear();
    return read.isEmpty() || choice.earlier().add(read.stream().map(MatchResult::group).toList())
        ? Optional.empty()
        : Optional.of(new Range(text, read.get(0).start(), read.get(read.size() - 1).end()));
  }
}
