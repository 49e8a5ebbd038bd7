package dev.prodigram.processor.regex;

import dev.prodigram.processor.regex.Regex.Branch;
import dev.prodigram.processor.regex.Regex.Guard;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

  /** The branches in canonical order, none of them with an empty language. */
  List<Branch> of(Node root, boolean lazy) throws RegexException {
    for (Shapes.Shape shape : new Shapes(budget).of(root)) {
      new Atomicity(budget).check(shape.body(), shape.end().guards());
      addFolded(shape.start().guards(), languages.of(shape.body()), shape.end().guards());
    }
    List<Branch> branches = new ArrayList<>();
    for (Map.Entry<Ends, Dfa> entry : bodies.entrySet()) {
      Ends ends = entry.getKey();
      boolean cut = lazy && ends.atEnd().isEmpty();
      Dfa body = cut ? languages.shortest(entry.getValue()) : entry.getValue();
      branches.add(new Branch(ends.atStart(), body, ends.atEnd()));
    }
    return Canonical.branches(branches);
  }

  /**
   * A guard that looks only at the body's own first or last code point becomes part of the body.
   * That leaves {@code \bif\b} with one branch instead of four.
   */
  private void addFolded(List<Guard> atStart, Dfa body, List<Guard> atEnd) throws RegexException {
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
    Dfa folded = languages.intersect(body, Node.sequence(allowed(onFirst), Node.Repeat.ANYTHING));
    folded = languages.intersect(folded, Node.sequence(Node.Repeat.ANYTHING, allowed(onLast)));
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

  private static Node allowed(List<Guard> readingOne) {
    CodePoints allowed = CodePoints.ALL;
    for (Guard guard : readingOne) {
      CodePoints seen = guard.text().states().get(0).edges().get(0).label();
      allowed = guard.negated() ? allowed.minus(seen) : allowed.intersect(seen);
    }
    return new Node.Chars(allowed);
  }

  private static List<Guard> without(List<Guard> guards, List<Guard> dropped) {
    return guards.stream().filter(guard -> !dropped.contains(guard)).toList();
  }
}
