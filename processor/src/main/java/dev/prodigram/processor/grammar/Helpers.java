package dev.prodigram.processor.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the nonterminals for lists and tails.
 *
 * <p>Productions that repeat the same symbols share one list, or the parser would have to choose
 * between them at the first element. So a helper cannot know about components. It tags each item
 * with its place in the pattern, and each production reads the tags in its own way.
 */
final class Helpers {
  /** A step without its bindings; a mark has no symbol. */
  private record Tagged(@Nullable Symbol symbol, int tag) {}

  private record Shape(
      Nonterminal.Role role,
      boolean noSkip,
      List<List<Tagged>> bodies,
      List<List<Tagged>> separators) {}

  /**
   * A shared helper.
   *
   * @param width how many tags it uses, those of helpers inside it included
   * @param kept the tags that some production reads
   * @param constants for each body, the enum constants inlined into it
   */
  private record Shared(
      Nonterminal symbol,
      int width,
      BitSet kept,
      Set<Production> users,
      List<Set<Production>> constants) {}

  private final RuleList rules;
  private final Map<Shape, Shared> byShape = new LinkedHashMap<>();
  private final Map<Symbol, Shared> bySymbol = new HashMap<>();

  Helpers(RuleList rules) {
    this.rules = rules;
  }

  Form.Step list(int place, List<Form> bodies, List<Form> separators, Production user) {
    return step(place, Nonterminal.Role.LIST, bodies, separators, user);
  }

  Form.Step tail(int place, List<Form> forms, Production user) {
    return step(place, Nonterminal.Role.TAIL, forms, List.of(), user);
  }

  private Form.Step step(
      int place, Nonterminal.Role role, List<Form> bodies, List<Form> separators, Production user) {
    Map<Integer, Integer> tags = new HashMap<>();
    List<Form.Binding> bindings = new ArrayList<>();
    BitSet kept = new BitSet();
    int width = 0;
    for (Form.Step step :
        Stream.concat(bodies.stream(), separators.stream())
            .flatMap(form -> form.steps().stream())
            .toList()) {
      if (tags.putIfAbsent(step.place(), width) != null) {
        continue;
      }
      Shared inner = bySymbol.get(step.symbol());
      for (Form.Binding binding : step.bindings()) {
        bindings.add(
            new Form.Binding(
                binding.component(), width + (inner == null ? 0 : binding.tag()), binding.value()));
      }
      // An inner helper's items are always taken over, since another production may read them.
      kept.set(width, inner != null || !step.bindings().isEmpty());
      width += inner == null ? 1 : inner.width();
    }
    Shape shape = new Shape(role, user.noSkip(), tagged(bodies, tags), tagged(separators, tags));
    Shared shared = byShape.get(shape);
    if (shared == null) {
      List<Set<Production>> constants =
          Stream.<Set<Production>>generate(LinkedHashSet::new).limit(bodies.size()).toList();
      shared =
          new Shared(
              rules.addNonterminal(user.name() + "#" + byShape.size(), role),
              Math.max(1, width),
              new BitSet(),
              new LinkedHashSet<>(),
              constants);
      byShape.put(shape, shared);
      bySymbol.put(shared.symbol(), shared);
    }
    shared.kept().or(kept);
    shared.users().add(user);
    for (int i = 0; i < bodies.size(); i++) {
      shared.constants().get(i).addAll(bodies.get(i).constants());
    }
    return new Form.Step(place, shared.symbol(), bindings);
  }

  private static List<List<Tagged>> tagged(List<Form> forms, Map<Integer, Integer> tags) {
    return forms.stream()
        .map(
            form ->
                form.steps().stream()
                    .map(step -> new Tagged(step.symbol(), requireNonNull(tags.get(step.place()))))
                    .toList())
        .toList();
  }

  /** Adds the helpers' rules, once all their users are known. */
  void finish() {
    byShape.forEach(
        (shape, shared) -> {
          for (int i = 0; i < shape.bodies().size(); i++) {
            List<Tagged> body = shape.bodies().get(i);
            List<Production> owners =
                Stream.concat(shared.users().stream(), shared.constants().get(i).stream())
                    .distinct()
                    .toList();
            addRule(shared, List.of(), body, owners);
            for (List<Tagged> separator : shape.separators()) {
              addRule(
                  shared,
                  List.of(shared.symbol()),
                  Stream.concat(separator.stream(), body.stream()).toList(),
                  owners);
            }
          }
        });
  }

  private void addRule(
      Shared shared, List<Symbol> earlier, List<Tagged> steps, List<Production> owners) {
    List<Symbol> right = new ArrayList<>(earlier);
    List<Action.Entry> entries = new ArrayList<>();
    for (Tagged step : steps) {
      if (shared.kept().get(step.tag())) {
        entries.add(
            new Action.Entry(step.symbol() == null ? Action.NOWHERE : right.size(), step.tag()));
      }
      if (step.symbol() != null) {
        right.add(step.symbol());
      }
    }
    rules.addRule(shared.symbol(), right, owners, new Action.Gather(entries));
  }
}
