package dev.prodigram.processor.regex;

import dev.prodigram.processor.regex.Regex.Branch;
import dev.prodigram.processor.regex.Regex.Guard;
import java.util.ArrayList;
import java.util.List;

/** Makes one regex from another. Where that is past a limit, the regex stays as it is. */
public final class Rewrites {
  private static final CodePoints BLANKS =
      NamedClasses.VERTICAL_SPACE.union(CodePoints.of(' ', '\t'));

  private Rewrites() {}

  /** One round of a regex that repeats as a whole or in its alternatives, as {@code \s+|#.*}. */
  public static Regex oneRound(Regex regex) {
    try {
      Budget budget = new Budget();
      Node root = RegexParser.parse(regex.source(), regex.ignoreCase(), budget).root();
      Node round = oneRound(root);
      return round.equals(root) ? regex : with(regex, new Branches(budget).ofToken(round));
    } catch (RegexException tooLarge) {
      return regex;
    }
  }

  private static Node oneRound(Node node) {
    if (node instanceof Node.Repeat repeat && repeat.min() == 1 && repeat.max() > 1) {
      return oneRound(repeat.body());
    } else if (node instanceof Node.Sequence
        && node.children().size() == 2
        && node.children().get(1) instanceof Node.Repeat more
        && more.min() == 0
        && more.body().equals(node.children().get(0))) {
      return oneRound(more.body());
    }
    return node instanceof Node.Atomic
        ? oneRound(node.children().get(0))
        : node instanceof Node.Choice ? node.map(Rewrites::oneRound) : node;
  }

  /**
   * The regex whose texts, if they end in a word character, do not match before these code points.
   * A branch that looks past its end already is left alone.
   */
  public static Regex endingWords(Regex regex, CodePoints boundary) {
    Languages languages = new Languages(new Budget());
    List<Guard> atEnd = List.of(new Guard(false, true, Dfa.chain(List.of(boundary))));
    List<Branch> branches = new ArrayList<>();
    try {
      for (Branch branch : regex.branches()) {
        Dfa body = branch.body();
        CodePoints last = branch.atEnd().isEmpty() ? body.lasts().wordPart() : CodePoints.NONE;
        Dfa words = languages.endingIn(body, last);
        Dfa others = languages.minus(body, new Node.Compiled(words));
        branches.add(new Branch(branch.atStart(), words, atEnd));
        branches.add(new Branch(branch.atStart(), others, branch.atEnd()));
      }
    } catch (RegexException tooLarge) {
      return regex;
    }
    branches.removeIf(branch -> branch.body().isEmpty());
    return with(regex, Canonical.branches(branches));
  }

  /**
   * In place of its texts that are all white space, as in {@code \r?\n}, each of their code points.
   */
  public static Regex blanksOneByOne(Regex regex) {
    Languages languages = new Languages(new Budget());
    Node blank = new Node.Repeat(new Node.Chars(BLANKS), 1, Node.UNBOUNDED);
    List<Branch> branches = new ArrayList<>();
    try {
      for (Branch branch : regex.branches()) {
        Dfa blanks = languages.intersect(branch.body(), blank);
        CodePoints singles =
            blanks.states().stream()
                .map(Dfa.State::readable)
                .reduce(CodePoints.NONE, CodePoints::union);
        Node others = new Node.Compiled(languages.minus(branch.body(), blank));
        Dfa body = languages.of(Node.choice(others, new Node.Chars(singles)));
        branches.add(branch.isGuarded() ? branch : new Branch(List.of(), body, List.of()));
      }
    } catch (RegexException tooLarge) {
      return regex;
    }
    return with(regex, branches);
  }

  private static Regex with(Regex regex, List<Branch> branches) {
    return branches.isEmpty()
        ? regex
        : new Regex(regex.source(), branches, regex.ignoreCase(), regex.trim());
  }
}
