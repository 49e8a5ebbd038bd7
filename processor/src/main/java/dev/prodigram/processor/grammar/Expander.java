package dev.prodigram.processor.grammar;

import dev.prodigram.processor.problem.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Spells one production's pattern out as forms.
 *
 * <p>Choices are multiplied out, so the parser need not commit to one early. Where that would give
 * too many forms, the rest of the pattern becomes a tail. A tail ends where the production does, so
 * it adds no decision either.
 */
final class Expander {
  private static final int MAX_FORMS = 32;
  private static final int MAX_FORMS_BEFORE_TAIL = 8;

  /**
   * Precedence must see both ends of an operator's rule, so its forms are kept whole for longer.
   */
  private static final int MAX_OPERATOR_FORMS = 1_024;

  /** A separator cannot have a tail, since it does not end a rule. */
  private static final int MAX_SEPARATOR_FORMS = 1_024;

  /** Parts in any order have a tail for each set of them. */
  private static final int MAX_UNORDERED = 8;

  private final Function<Reference, Symbol> symbols;
  private final Helpers helpers;
  private final Production production;
  private final int limit;
  private int places;

  Expander(
      Function<Reference, Symbol> symbols,
      Helpers helpers,
      Production production,
      boolean isRecursive) {
    this.symbols = symbols;
    this.helpers = helpers;
    this.production = production;
    this.limit = isRecursive ? MAX_OPERATOR_FORMS : MAX_FORMS;
  }

  List<Form> expand(Pattern pattern) {
    return expand(Pattern.flatten(pattern), List.of(Form.EMPTY), limit);
  }

  /** The forms of the parts followed by {@code end}, which is a single form. */
  private List<Form> expand(List<Pattern> parts, List<Form> end, int most) {
    long[] formsFrom = new long[parts.size() + 1];
    formsFrom[parts.size()] = 1;
    for (int i = parts.size() - 1; i >= 0; i--) {
      formsFrom[i] = Math.min(Integer.MAX_VALUE, formsFrom[i + 1] * count(parts.get(i)));
    }
    if (formsFrom[0] <= most) {
      return Form.product(all(new Pattern.Sequence(parts)), end);
    }
    // From the right, so that each tail is ready before the forms that end in it.
    List<Form> rest = end;
    int budget = MAX_FORMS;
    for (int i = parts.size() - 1; i >= 0; i--) {
      Pattern part = parts.get(i);
      long count = count(part);
      if (count > 1 && rest.size() > 1 && count * rest.size() > budget) {
        rest = tails(rest);
        budget = MAX_FORMS_BEFORE_TAIL;
      }
      rest = count > MAX_FORMS ? split(part, rest) : Form.product(all(part), rest);
    }
    return rest;
  }

  /** A gap belongs to the rule around a tail, so the forms that allow none get their own. */
  private List<Form> tails(List<Form> forms) {
    List<Form> tails = new ArrayList<>();
    List<Form> loose = forms.stream().filter(form -> !form.beginsTouching()).toList();
    List<Form> touching = loosened(forms.stream().filter(Form::beginsTouching).toList());
    if (!loose.isEmpty()) {
      tails.add(Form.of(helpers.tail(places++, loose, production)));
    }
    if (!touching.isEmpty()) {
      tails.add(Form.of(Form.TOUCH).then(Form.of(helpers.tail(places++, touching, production))));
    }
    return tails;
  }

  private static List<Form> loosened(List<Form> forms) {
    return forms.stream().map(Form::loosened).toList();
  }

  /** A part with too many forms: each of its own parts is expanded by itself. */
  private List<Form> split(Pattern part, List<Form> end) {
    if (part instanceof Pattern.AnyOrder anyOrder) {
      if (anyOrder.parts().size() > MAX_UNORDERED) {
        throw new Mistake(
            Code.TOO_LARGE, production.origin(), Messages.tooManyUnordered(MAX_UNORDERED));
      }
      if (end.stream().anyMatch(Form::beginsTouching)) {
        throw new Mistake(Code.BAD_NOTATION, production.origin(), Messages.TOUCH_BESIDE_ANY_ORDER);
      }
      List<List<Form>> parts =
          anyOrder.parts().stream().map(it -> loosened(formsOfPart(it))).toList();
      return List.of(Form.of(helpers.anyOrder(places++, parts, end, production)));
    }
    if (part instanceof Pattern.Inlined inlined) {
      return Form.product(
          constant(inlined), expand(Pattern.flatten(inlined.body()), end, MAX_FORMS));
    }
    return ((Pattern.Choice) part)
        .parts().stream()
            .flatMap(each -> expand(Pattern.flatten(each), end, MAX_FORMS).stream())
            .toList();
  }

  /** A way with no symbol is a form of its own, and is not hidden in a tail. */
  private List<Form> formsOfPart(Pattern part) {
    if (count(part) <= MAX_FORMS) {
      return all(part);
    }
    return Stream.concat(
            expand(Pattern.flatten(Emptiness.nonEmpty(part)), List.of(Form.EMPTY), MAX_FORMS)
                .stream(),
            Emptiness.empty(part).stream().flatMap(marks -> all(marks).stream()))
        .toList();
  }

  private List<Form> all(Pattern pattern) {
    if (pattern instanceof Pattern.Sequence sequence) {
      return sequence.parts().stream().map(this::all).reduce(List.of(Form.EMPTY), Form::product);
    }
    if (pattern instanceof Pattern.Choice choice) {
      return choice.parts().stream().flatMap(part -> all(part).stream()).toList();
    }
    if (pattern instanceof Pattern.Inlined inlined) {
      return Form.product(constant(inlined), all(inlined.body()));
    }
    if (pattern instanceof Pattern.Repeat repeat) {
      if (count(repeat.separator()) > MAX_SEPARATOR_FORMS) {
        throw new Mistake(
            Code.TOO_LARGE, production.origin(), Messages.separatorTooLarge(MAX_SEPARATOR_FORMS));
      }
      List<Form> bodies = expand(Pattern.flatten(repeat.body()), List.of(Form.EMPTY), MAX_FORMS);
      return List.of(
          Form.of(helpers.list(places++, loosened(bodies), all(repeat.separator()), production)));
    }
    if (pattern.equals(Pattern.TOUCH)) {
      return List.of(Form.of(Form.TOUCH));
    }
    if (pattern instanceof Pattern.Mark mark) {
      return step(null, mark.component(), mark.value());
    }
    Pattern.Leaf leaf = (Pattern.Leaf) pattern;
    return step(symbols.apply(leaf.reference()), leaf.component(), leaf.value());
  }

  private List<Form> step(@Nullable Symbol symbol, int component, Action.Value value) {
    List<Form.Binding> bindings =
        component == Pattern.UNBOUND
            ? List.of()
            : List.of(new Form.Binding(component, Action.UNTAGGED, value));
    return List.of(Form.of(new Form.Step(places++, symbol, bindings)));
  }

  private static List<Form> constant(Pattern.Inlined inlined) {
    return List.of(new Form(List.of(), List.of(inlined.constant())));
  }

  /** How many forms the pattern has, up to the largest int. */
  private static long count(Pattern pattern) {
    if (pattern instanceof Pattern.Sequence sequence) {
      return sequence.parts().stream()
          .mapToLong(Expander::count)
          .reduce(1, (a, b) -> Math.min(Integer.MAX_VALUE, a * b));
    }
    if (pattern instanceof Pattern.Choice choice) {
      return Math.min(Integer.MAX_VALUE, choice.parts().stream().mapToLong(Expander::count).sum());
    }
    if (pattern instanceof Pattern.AnyOrder) {
      return Integer.MAX_VALUE;
    }
    return pattern instanceof Pattern.Inlined inlined ? count(inlined.body()) : 1;
  }
}
