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
import java.util.stream.Collectors;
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
  private record Tagged(@Nullable Symbol symbol, int tag, boolean isTouch) {}

  private record Shape(
      Nonterminal.Role role,
      boolean noSkip,
      int width,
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
    Tags tags = new Tags(0, Stream.concat(bodies.stream(), separators.stream()));
    Shape shape =
        new Shape(
            role,
            user.noSkip(),
            tags.width,
            tagged(bodies, tags.byPlace),
            tagged(separators, tags.byPlace));
    return new Form.Step(place, share(shape, bodies, tags, user), tags.bindings);
  }

  /**
   * Parts in any order, and then the end of the production. There is a tail for each set of parts
   * that have yet to come. All have the same tags, so each keeps the next one's items as they are.
   */
  Form.Step anyOrder(int place, List<List<Form>> parts, List<Form> ends, Production user) {
    Tags tags = new Tags(1, Stream.concat(parts.stream().flatMap(List::stream), ends.stream()));
    int next = -1;
    tags.byPlace.put(next, 0);
    tags.kept.set(0);
    List<Symbol> tails = new ArrayList<>();
    for (int left = 0; left < 1 << parts.size(); left++) {
      List<Form> bodies = new ArrayList<>();
      List<Form> omissions = List.of(Form.EMPTY);
      for (int i = 0; i < parts.size(); i++) {
        if ((left & 1 << i) != 0) {
          Map<Boolean, List<Form>> byEmptiness =
              parts.get(i).stream()
                  .collect(Collectors.partitioningBy(form -> form.symbols().isEmpty()));
          Form rest = Form.of(new Form.Step(next, tails.get(left - (1 << i)), List.of()));
          bodies.addAll(Form.product(byEmptiness.getOrDefault(false, List.of()), List.of(rest)));
          omissions = Form.product(omissions, byEmptiness.getOrDefault(true, List.of()));
        }
      }
      bodies.addAll(Form.product(omissions, ends));
      Shape shape =
          new Shape(
              Nonterminal.Role.TAIL,
              user.noSkip(),
              tags.width,
              tagged(bodies, tags.byPlace),
              List.of());
      tails.add(share(shape, bodies, tags, user));
    }
    return new Form.Step(place, tails.get(tails.size() - 1), tags.bindings);
  }

  /** The tags of some forms' steps, and what the production that has those forms makes of them. */
  private final class Tags {
    final Map<Integer, Integer> byPlace = new HashMap<>();
    final List<Form.Binding> bindings = new ArrayList<>();
    final BitSet kept = new BitSet();
    int width;

    Tags(int first, Stream<Form> forms) {
      width = first;
      for (Form.Step step : forms.flatMap(form -> form.steps().stream()).toList()) {
        if (byPlace.putIfAbsent(step.place(), width) != null) {
          continue;
        }
        Shared inner = bySymbol.get(step.symbol());
        for (Form.Binding binding : step.bindings()) {
          bindings.add(
              new Form.Binding(
                  binding.component(),
                  width + (inner == null ? 0 : binding.tag()),
                  binding.value()));
        }
        // An inner helper's items are always taken over, since another production may read them.
        kept.set(width, inner != null || !step.bindings().isEmpty());
        width += inner == null ? 1 : inner.width();
      }
    }
  }

  private Nonterminal share(Shape shape, List<Form> bodies, Tags tags, Production user) {
    Shared shared = byShape.get(shape);
    if (shared == null) {
      List<Set<Production>> constants =
          Stream.<Set<Production>>generate(LinkedHashSet::new).limit(bodies.size()).toList();
      shared =
          new Shared(
              rules.addNonterminal(user.name() + "#" + byShape.size(), shape.role()),
              Math.max(1, shape.width()),
              new BitSet(),
              new LinkedHashSet<>(),
              constants);
      byShape.put(shape, shared);
      bySymbol.put(shared.symbol(), shared);
    }
    shared.kept().or(tags.kept);
    shared.users().add(user);
    for (int i = 0; i < bodies.size(); i++) {
      shared.constants().get(i).addAll(bodies.get(i).constants());
    }
    return shared.symbol();
  }

  private static List<List<Tagged>> tagged(List<Form> forms, Map<Integer, Integer> tags) {
    return forms.stream()
        .map(
            form ->
                form.steps().stream()
                    .map(
                        step ->
                            new Tagged(
                                step.symbol(),
                                requireNonNull(tags.get(step.place())),
                                step.equals(Form.TOUCH)))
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
    Set<Integer> touching = new LinkedHashSet<>();
    for (Tagged step : steps) {
      if (step.isTouch()) {
        touching.add(right.size());
      }
      if (shared.kept().get(step.tag())) {
        entries.add(
            new Action.Entry(step.symbol() == null ? Action.NOWHERE : right.size(), step.tag()));
      }
      if (step.symbol() != null) {
        right.add(step.symbol());
      }
    }
    rules.addRule(shared.symbol(), right, touching, owners, new Action.Gather(entries));
  }
}
