package dev.prodigram.processor.regex;

import dev.prodigram.processor.regex.Regex.Guard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns look-around, which may itself hold anchors and look-around, into guards. */
final class LookArounds {
  private static final int MAX_LAYERS = 8;

  private final Budget budget;
  private final Languages languages;

  LookArounds(Budget budget) {
    this.budget = budget;
    this.languages = new Languages(budget);
  }

  /**
   * Refuses a look-ahead of unbounded length that has text of the token on both sides.
   *
   * @param follows whether the token can have taken text before the node
   * @param precedes whether it can take more after the node
   */
  static void checkLengths(Node node, boolean follows, boolean precedes) throws RegexException {
    if (node instanceof Node.Look look && follows && precedes && isUnbounded(look)) {
      throw Mistake.MISPLACED_LOOK.at(look.offset());
    }
    List<Node> parts = node.children();
    boolean loops = node instanceof Node.Repeat repeat && repeat.max() > 1;
    boolean inARow = node instanceof Node.Sequence;
    List<Boolean> takeText = parts.stream().map(part -> Length.of(part).max() > 0).toList();
    int first = takeText.indexOf(true);
    int last = takeText.lastIndexOf(true);
    for (int i = 0; i < parts.size(); i++) {
      checkLengths(
          parts.get(i),
          follows || (first >= 0 && (loops || (inARow && first < i))),
          precedes || (last >= 0 && (loops || (inARow && i < last))));
    }
  }

  private static boolean isUnbounded(Node.Look look) {
    return !look.behind()
        && (Length.of(look.body()).max() == Node.UNBOUNDED
            || look.body().holds(node -> node instanceof Node.Look inner && isUnbounded(inner)));
  }

  /** Lists of guards such that the look-around holds just where all of some list do. */
  List<List<Guard>> alternatives(Node.Look look) throws RegexException {
    if (look.body() instanceof Node.Chars chars && !chars.set().isEmpty()) {
      Dfa text = Dfa.chain(List.of(chars.set()));
      return List.of(List.of(new Guard(look.behind(), look.negated(), text)));
    } else if (look.body() instanceof Node.Compiled outwards) {
      return List.of(List.of(new Guard(look.behind(), look.negated(), outwards.automaton())));
    } else if (look.behind()) {
      return alternatives((Node.Look) mirror(look)).stream().map(LookArounds::turned).toList();
    }
    List<List<Guard>> result = new ArrayList<>(look.negated() ? List.of(List.of()) : List.of());
    for (Map.Entry<List<Guard>, Dfa> entry : restsByGuardsBehind(look).entrySet()) {
      if (look.negated()) {
        List<List<Guard>> failures = layers(languages.complement(entry.getValue()), look);
        entry.getKey().forEach(guard -> failures.add(List.of(guard.opposite())));
        result = both(result, failures);
      } else {
        result.addAll(both(List.of(entry.getKey()), layers(entry.getValue(), look)));
      }
    }
    return result;
  }

  /** The rests of the input at which a look-ahead's body matches, given what holds behind them. */
  private Map<List<Guard>, Dfa> restsByGuardsBehind(Node.Look look) throws RegexException {
    Map<List<Guard>, Dfa> rests = new LinkedHashMap<>();
    for (Regex.Branch branch : new Branches(budget).ofLookAhead(look.body())) {
      Node after = new Node.Compiled(languages.allowedBy(branch.atEnd(), false));
      Dfa rest =
          languages.intersect(
              languages.allowedBy(branch.atStart(), false),
              Node.sequence(new Node.Compiled(branch.body()), after));
      List<Guard> behind = branch.atStart().stream().filter(Guard::behind).toList();
      Dfa known = rests.get(behind);
      rests.put(behind, known == null ? rest : languages.union(known, rest));
    }
    return rests;
  }

  /**
   * Tests for a language of whole rests, using guards, which see only prefixes. As a rest is read
   * it enters and leaves the language; each layer holds the rests that entered for the nth time and
   * did not leave again (Hausdorff's difference hierarchy).
   */
  private List<List<Guard>> layers(Dfa rests, Node.Look look) throws RegexException {
    List<List<Guard>> layers = new ArrayList<>();
    Dfa entering = languages.shortest(rests);
    while (!entering.isEmpty()) {
      if (layers.size() == MAX_LAYERS) {
        throw Mistake.INTRICATE_LOOK.at(look.offset());
      }
      Dfa entered = languages.of(Languages.startingWith(entering));
      Dfa leaving = languages.shortest(languages.minus(entered, new Node.Compiled(rests)));
      layers.add(
          Canonical.guards(
              entering.accepts(0) ? List.of() : List.of(new Guard(false, false, entering)),
              leaving.isEmpty() ? List.of() : List.of(new Guard(false, true, leaving))));
      entering = languages.shortest(languages.intersect(rests, Languages.startingWith(leaving)));
    }
    return layers;
  }

  private static List<List<Guard>> both(List<List<Guard>> lefts, List<List<Guard>> rights)
      throws RegexException {
    Set<List<Guard>> product = new LinkedHashSet<>();
    for (List<Guard> left : lefts) {
      rights.forEach(right -> product.add(Canonical.guards(left, right)));
    }
    if (product.size() > Budget.MAX_BRANCHES) {
      throw Mistake.TOO_MANY_LOOKS.at(0, Budget.MAX_BRANCHES);
    }
    return new ArrayList<>(product);
  }

  private static List<Guard> turned(List<Guard> guards) {
    return Canonical.guards(
        guards.stream().map(g -> new Guard(!g.behind(), g.negated(), g.text())).toList(),
        List.of());
  }

  /** The node that matches the reversed input as this one matches the input. */
  private static Node mirror(Node node) throws RegexException {
    if (node instanceof Node.Chars || node instanceof Node.Compiled) {
      return node;
    } else if (node instanceof Node.Atomic atomic) {
      throw Mistake.ATOMIC.at(atomic.offset());
    } else if (node instanceof Node.Look look) {
      return new Node.Look(!look.behind(), look.negated(), mirror(look.body()), look.offset());
    } else if (node instanceof Node.Repeat repeat) {
      return new Node.Repeat(mirror(repeat.body()), repeat.min(), repeat.max());
    }
    List<Node> children = new ArrayList<>();
    for (Node child : node.children()) {
      children.add(mirror(child));
    }
    Collections.reverse(children);
    return node instanceof Node.Choice ? new Node.Choice(children) : new Node.Sequence(children);
  }
}
