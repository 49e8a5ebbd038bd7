package dev.prodigram.processor.regex;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.regex.Regex.Branch;
import dev.prodigram.processor.regex.Regex.Guard;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compiles a tree to as few branches, with as few guards, as is cheap to find. */
final class Branches {
  private static final Dfa EMPTY_TEXT = Dfa.chain(List.of());

  private record Ends(List<Guard> atStart, List<Guard> atEnd) {}

  private final Budget budget;
  private final Languages languages;
  private final Map<Ends, Dfa> bodies = new LinkedHashMap<>();

  /** Each instance compiles one tree. */
  Branches(Budget budget) {
    this.budget = budget;
    this.languages = new Languages(budget);
  }

  /** The branches of a token, in canonical order, none of them with an empty language. */
  List<Branch> ofToken(Node root) throws RegexException {
    Node whole = LineBreaks.keptWhole(root);
    if (root.isLazy()) {
      refuseAtomic(root);
      for (Node form : LazyForms.of(whole, budget)) {
        addThreaded(form, form.isLazy());
      }
    } else if (!whole.equals(root) && root.find(Node.Atomic.class).isPresent()) {
      new Branches(budget).addAll(root);
      addThreaded(whole, false);
    } else if (whole.equals(root)) {
      addAll(root);
    } else {
      addThreaded(whole, false);
    }
    return branches(false);
  }

  /** The branches of a look-ahead's body, for which any match will do. None ends in look-behind. */
  List<Branch> ofLookAhead(Node body) throws RegexException {
    addAll(body);
    if (bodies.keySet().stream().anyMatch(ends -> ends.atEnd().stream().anyMatch(Guard::behind))) {
      bodies.clear();
      addThreaded(body, false);
    }
    return branches(true);
  }

  private List<Branch> branches(boolean shortest) throws RegexException {
    if (bodies.size() > Budget.MAX_BRANCHES) {
      throw Mistake.TOO_MANY_LOOKS.at(0, Budget.MAX_BRANCHES);
    }
    List<Branch> branches = new ArrayList<>();
    for (Map.Entry<Ends, Dfa> entry : bodies.entrySet()) {
      Ends ends = entry.getKey();
      boolean cut = shortest && ends.atEnd().isEmpty();
      Dfa body = cut ? languages.shortest(entry.getValue()) : entry.getValue();
      branches.add(new Branch(ends.atStart(), body, ends.atEnd()));
    }
    return Canonical.branches(branches);
  }

  /** Look-around that is written at the ends stays there, which makes for the smallest bodies. */
  private void addAll(Node root) throws RegexException {
    Optional<List<Shapes.Shape>> shapes = Shapes.atEnds(root, budget);
    if (shapes.isEmpty()) {
      refuseAtomic(root);
      addThreaded(root, false);
      return;
    }
    for (Shapes.Shape shape : shapes.get()) {
      new Atomicity(budget).check(shape.body(), shape.end());
      addByLastCodePoint(shape.start(), languages.of(shape.body()), shape.end());
    }
  }

  /**
   * A longer look-behind at the end, as that of {@code \b}, is mostly settled by the body's last
   * code point. Only the texts for which it is not keep that guard.
   */
  private void addByLastCodePoint(List<Guard> atStart, Dfa body, List<Guard> atEnd)
      throws RegexException {
    CodePoints open = CodePoints.NONE;
    CodePoints allowed = CodePoints.ALL;
    for (Guard guard : atEnd.stream().filter(Guard::behind).toList()) {
      CodePoints seen = CodePoints.NONE;
      for (Dfa.Edge edge : guard.text().states().get(0).edges()) {
        if (guard.text().accepts(edge.target())) {
          seen = edge.label();
        } else {
          open = open.union(edge.label());
        }
      }
      allowed = guard.negated() ? allowed.minus(seen) : allowed.intersect(seen);
    }
    if (open.isEmpty()) {
      addFolded(atStart, body, atEnd);
      return;
    }
    List<Guard> ahead = atEnd.stream().filter(guard -> !guard.behind()).toList();
    addFolded(atStart, languages.endingIn(body, allowed.minus(open)), ahead);
    addFolded(atStart, languages.endingIn(body, open), atEnd);
    if (body.accepts(0)) {
      addFolded(atStart, EMPTY_TEXT, atEnd);
    }
  }

  private static void refuseAtomic(Node root) throws RegexException {
    Optional<Node.Atomic> atomic = root.find(Node.Atomic.class);
    if (atomic.isPresent()) {
      throw Mistake.ATOMIC.at(atomic.get().offset());
    }
  }

  private void addThreaded(Node root, boolean ordered) throws RegexException {
    for (Branch branch : new ThreadConstruction(root, ordered, budget).branches()) {
      add(needed(branch.atStart(), true), branch.body(), needed(branch.atEnd(), false));
    }
    for (Ends ends : List.copyOf(bodies.keySet())) {
      Ends open = new Ends(ends.atStart(), List.of());
      if (ends.atEnd().size() == 1 && bodies.containsKey(open)) {
        dropNeedlessEnd(ends, open);
      }
    }
  }

  /** A guard is of no use if a longer text matches wherever it fails, as in {@code \R+}. */
  private void dropNeedlessEnd(Ends ends, Ends open) throws RegexException {
    Guard guard = ends.atEnd().get(0);
    if (guard.behind() || !guard.negated()) {
      return;
    }
    Dfa body = requireNonNull(bodies.get(ends));
    Dfa longer =
        languages.of(Node.sequence(new Node.Compiled(body), new Node.Compiled(guard.text())));
    if (languages.minus(longer, new Node.Compiled(requireNonNull(bodies.get(open)))).isEmpty()) {
      bodies.remove(ends);
      add(open.atStart(), body, open.atEnd());
    }
  }

  /** The guards, which all face one way, without those that the others imply. */
  private List<Guard> needed(List<Guard> guards, boolean behind) throws RegexException {
    List<Guard> needed = guards;
    Dfa allowed = guards.size() < 2 ? EMPTY_TEXT : languages.allowedBy(guards, behind);
    for (Guard guard : guards) {
      List<Guard> others = without(needed, List.of(guard));
      if (!others.isEmpty() && languages.allowedBy(others, behind).equals(allowed)) {
        needed = others;
      }
    }
    return needed;
  }

  /**
   * A guard that looks only at the body's own first or last code point becomes part of the body.
   * That leaves {@code \bif\b} with one branch instead of four.
   */
  private void addFolded(List<Guard> atStart, Dfa body, List<Guard> atEnd) throws RegexException {
    if (body.isEmpty()) {
      return;
    }
    List<Guard> onFirst = atStart.stream().filter(g -> !g.behind() && readsOne(g)).toList();
    List<Guard> onLast = atEnd.stream().filter(g -> g.behind() && readsOne(g)).toList();
    if (onFirst.isEmpty() && onLast.isEmpty() && !body.equals(EMPTY_TEXT)) {
      add(atStart, body, atEnd);
      return;
    }
    if (body.accepts(0)) {
      List<Guard> all = Canonical.guards(atStart, atEnd);
      List<Guard> behind = all.stream().filter(Guard::behind).toList();
      add(behind, EMPTY_TEXT, without(all, behind));
    }
    Dfa folded = languages.endingIn(body, allowed(onLast));
    if (!onFirst.isEmpty()) {
      Node first = new Node.Chars(allowed(onFirst));
      folded = languages.intersect(folded, Node.sequence(first, Node.Repeat.ANYTHING));
    }
    add(without(atStart, onFirst), folded, without(atEnd, onLast));
  }

  private void add(List<Guard> atStart, Dfa body, List<Guard> atEnd) throws RegexException {
    if (!body.isEmpty() && canHold(atStart) && canHold(atEnd)) {
      Ends ends = new Ends(atStart, atEnd);
      Dfa known = bodies.get(ends);
      bodies.put(ends, known == null ? body : languages.union(known, body));
    }
  }

  private boolean canHold(List<Guard> guards) throws RegexException {
    return guards.size() < 2
        || !(languages.allowedBy(guards, true).isEmpty()
            || languages.allowedBy(guards, false).isEmpty());
  }

  private static boolean readsOne(Guard guard) {
    List<Dfa.Edge> edges = guard.text().states().get(0).edges();
    return edges.size() == 1 && guard.text().accepts(edges.get(0).target());
  }

  private static CodePoints allowed(List<Guard> readingOne) {
    CodePoints allowed = CodePoints.ALL;
    for (Guard guard : readingOne) {
      CodePoints seen = guard.text().states().get(0).edges().get(0).label();
      allowed = guard.negated() ? allowed.minus(seen) : allowed.intersect(seen);
    }
    return allowed;
  }

  private static List<Guard> without(List<Guard> guards, List<Guard> dropped) {
    return guards.stream().filter(guard -> !dropped.contains(guard)).toList();
  }
}
