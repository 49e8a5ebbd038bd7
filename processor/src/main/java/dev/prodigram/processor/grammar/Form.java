package dev.prodigram.processor.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way through a pattern, with no choices left.
 *
 * @param constants the enum constants that were inlined on this way
 */
record Form(List<Step> steps, List<Production> constants) {
  static final Form EMPTY = new Form(List.of(), List.of());

  /** The mark of a {@code ~}. All have one place, which no other step has. */
  static final Step TOUCH = new Step(Integer.MIN_VALUE, null, List.of());

  /** A value for a component. The tag picks items if the step's symbol is a helper. */
  record Binding(int component, int tag, Action.Value value) {}

  /**
   * A symbol, or a mark if there is none.
   *
   * @param place tells equal steps apart; forms that share a place in the pattern share the step
   */
  record Step(int place, @Nullable Symbol symbol, List<Binding> bindings) {}

  static Form of(Step step) {
    return new Form(List.of(step), List.of());
  }

  /** Each of the first forms followed by each of the second. */
  static List<Form> product(List<Form> firsts, List<Form> seconds) {
    return firsts.stream().flatMap(first -> seconds.stream().map(first::then)).toList();
  }

  Form then(Form next) {
    return new Form(
        Stream.concat(steps.stream(), next.steps.stream()).toList(),
        Stream.concat(constants.stream(), next.constants.stream()).toList());
  }

  List<Symbol> symbols() {
    return steps.stream().flatMap(step -> Stream.ofNullable(step.symbol())).toList();
  }

  /** The positions of the symbols that follow a {@code ~}. */
  Set<Integer> touching() {
    Set<Integer> positions = new TreeSet<>();
    int position = 0;
    for (Step step : steps) {
      if (step.equals(TOUCH)) {
        positions.add(position);
      }
      position += step.symbol() == null ? 0 : 1;
    }
    return positions;
  }

  boolean beginsTouching() {
    return touching().contains(0);
  }

  /** The same, with no {@code ~} before its first symbol. */
  Form loosened() {
    List<Step> kept = new ArrayList<>(steps);
    kept.subList(0, (int) steps.stream().takeWhile(step -> step.symbol() == null).count())
        .removeIf(TOUCH::equals);
    return new Form(kept, constants);
  }

  List<Action.Feed> feeds() {
    List<Action.Feed> feeds = new ArrayList<>();
    int position = 0;
    for (Step step : steps) {
      int at = step.symbol() == null ? Action.NOWHERE : position++;
      step.bindings()
          .forEach(
              binding ->
                  feeds.add(
                      new Action.Feed(binding.component(), at, binding.tag(), binding.value())));
    }
    return feeds;
  }
}
