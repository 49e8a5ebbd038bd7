package dev.prodigram.processor.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Parses a class in brackets. Union binds tightest, then {@code &&}, then {@code ^}. */
final class ClassParser {
  private final RegexText text;
  private final Escapes escapes;
  private final Budget budget;

  ClassParser(RegexText text, Escapes escapes, Budget budget) {
    this.text = text;
    this.escapes = escapes;
    this.budget = budget;
  }

  CodePoints parse(int depth) throws RegexException {
    int offset = text.offset();
    if (depth > Budget.MAX_DEPTH) {
      throw Mistake.TOO_DEEP.at(offset, Budget.MAX_DEPTH);
    }
    boolean negated = text.accept("[^");
    if (!negated) {
      text.take();
    }
    CodePoints result = union(depth, offset, true);
    while (text.accept("&&")) {
      result = result.intersect(union(depth, offset, false));
      budget.spend(result.ranges().size());
    }
    text.take();
    return negated ? result.complement() : result;
  }

  /**
   * The members up to the next {@code &&} or closing bracket. A bracket that is first is a member.
   */
  private CodePoints union(int depth, int opening, boolean first) throws RegexException {
    if (atIntersection() || (!first && (text.peek() == ']' || text.peek() == '&'))) {
      throw Mistake.EMPTY_INTERSECTION.at(opening);
    }
    List<CodePoints.Range> members = new ArrayList<>();
    do {
      if (text.peek() == RegexText.END) {
        throw Mistake.UNCLOSED_CLASS.at(opening);
      }
      CodePoints member = member(depth);
      budget.spend(20L * member.ranges().size());
      members.addAll(member.ranges());
    } while (text.peek() != ']' && !atIntersection());
    return CodePoints.of(members);
  }

  private boolean atIntersection() {
    int offset = text.offset();
    boolean found = text.accept("&&");
    if (found) {
      text.rewind(offset);
    }
    return found;
  }

  private CodePoints member(int depth) throws RegexException {
    if (text.peek() == '[') {
      return parse(depth + 1);
    }
    Optional<CodePoints> named = text.isAt("\\v-") ? Optional.empty() : escapes.acceptClass();
    if (named.isPresent()) {
      return named.get();
    }
    int offset = text.offset();
    int first = character();
    int hyphen = text.offset();
    int last = -1;
    if (text.accept("-")) {
      if (text.peek() == ']' || text.peek() == '[' || text.peek() == RegexText.END) {
        text.rewind(hyphen);
      } else if (!text.isAt("\\v") && escapes.acceptClass().isPresent()) {
        throw Mistake.CLASS_ENDS_RANGE.at(hyphen);
      } else {
        last = character();
      }
    }
    if (last < 0) {
      return text.cased(first);
    } else if (last < first) {
      throw Mistake.BACKWARD_RANGE.at(offset);
    }
    // Folding a range visits each of its cased letters, of which Unicode has about 3,000.
    budget.spend(text.has(Pattern.CASE_INSENSITIVE) ? 20L * Math.min(last - first, 3000) : 0);
    return text.cased(first, last);
  }

  /** In a range, {@code \v} is the vertical tab alone. */
  private int character() throws RegexException {
    if (text.accept("\\v")) {
      return 0x0B;
    }
    return text.peek() == '\\' ? escapes.character() : text.take();
  }
}
