package dev.prodigram.processor.printing;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Component.Shape;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.declaration.TreeDeclarations;
import dev.prodigram.processor.declaration.TreeDeclarations.Format;
import dev.prodigram.processor.declaration.TreeDeclarations.Inverse;
import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.printing.PrintPlan.Binding;
import dev.prodigram.processor.printing.PrintPlan.Form;
import dev.prodigram.processor.printing.PrintPlan.Holding;
import dev.prodigram.processor.printing.PrintPlan.Lines;
import dev.prodigram.processor.printing.PrintPlan.Undoing;
import dev.prodigram.processor.printing.PrintPlan.Use;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Ties each rule's symbols to the components that they feed, and finds what undoes its action. */
public final class PrintPlanner {
  private final Semantics semantics;
  private final TreeDeclarations trees;
  private final Problems problems;
  private final Steps steps;
  private final Map<Undoing, Integer> undoings = new LinkedHashMap<>();

  /** A method with several productions lacks only one inverse. */
  private final Set<List<Object>> reported = new HashSet<>();

  private PrintPlanner(
      Grammar grammar, Semantics semantics, TreeDeclarations trees, Problems problems) {
    this.semantics = semantics;
    this.trees = trees;
    this.problems = problems;
    this.steps = new Steps(grammar, semantics, new Spacing(grammar, trees.formats()));
  }

  /** The plan is of no use if an error was reported. */
  public static PrintPlan plan(
      Grammar grammar, Semantics semantics, TreeDeclarations trees, Problems problems) {
    PrintPlanner planner = new PrintPlanner(grammar, semantics, trees, problems);
    List<List<Form>> forms =
        Stream.<List<Form>>generate(ArrayList::new).limit(grammar.nonterminals().size()).toList();
    for (Rule rule : grammar.rules()) {
      if (rule.left().isHelper() || !trees.unprinted().contains(rule.production().origin())) {
        forms.get(rule.left().index()).add(planner.form(rule));
      }
    }
    if (!semantics.external().isEmpty()) {
      Terminal token =
          Collections.min(semantics.external(), Comparator.comparingInt(Terminal::index));
      problems.add(
          new Problem(
              Code.TYPE_MISMATCH,
              grammar.lexicon().token(token).origin(),
              Messages.external(token.name())));
    }
    return new PrintPlan(grammar, forms, List.copyOf(planner.undoings.keySet()));
  }

  private Form form(Rule rule) {
    Action action = semantics.actions().get(rule.index());
    if (!(action instanceof Action.Build build)) {
      return new Form(rule, -1, List.of(), steps.ofHelper(rule, (Action.Gather) action), List.of());
    }
    Steps.Numbered numbered = steps.ofProduction(rule, build);
    List<Binding> bindings = new ArrayList<>(Collections.nCopies(numbered.width(), Binding.NONE));
    for (int i = 0; i < build.feeds().size(); i++) {
      bindings.set(numbered.places().get(i), binding(rule, build, build.feeds().get(i)));
    }
    return new Form(
        rule,
        undoing(rule, build),
        build.components().stream().map(PrintPlanner::holding).toList(),
        numbered.steps(),
        bindings);
  }

  private int undoing(Rule rule, Action.Build build) {
    boolean hasCursor = hasCursor(rule, build);
    if (build.target() instanceof Target.PassThrough && !hasCursor) {
      return -1;
    }
    Production production = rule.production();
    List<Inverse> inverses = trees.inverses().getOrDefault(production.origin(), List.of());
    if (inverses.isEmpty()
        && (hasCursor || build.target() instanceof Target.Method)
        && semantics.external().isEmpty()
        && reported.add(List.of(production.name(), build.result()))) {
      problems.add(
          new Problem(
              Code.MISSING_INVERSE,
              production.origin(),
              Messages.missingInverse(production.name(), build, hasCursor)));
    }
    return number(new Undoing(build.target(), build.components(), inverses));
  }

  /**
   * Such a token's method has run by the time that its rule is reduced, so the rule only passes the
   * value on.
   */
  private static boolean hasCursor(Rule rule, Action.Build build) {
    return rule.production().kind() == Production.Kind.TOKEN
        && build.target() instanceof Target.PassThrough;
  }

  private int number(Undoing undoing) {
    return undoings.computeIfAbsent(undoing, key -> undoings.size());
  }

  private Binding binding(Rule rule, Action.Build build, Action.Feed feed) {
    Component component = build.components().get(feed.component());
    Format format = trees.formats().getOrDefault(rule.production().origin(), Format.NONE);
    Lines lines =
        format.indent().contains(component.name())
            ? Lines.INDENTED
            : format.lines().contains(component.name()) ? Lines.OWN : Lines.NONE;
    if (component.shape() == Shape.FLAG || feed.value() instanceof Action.Present) {
      return new Binding(Use.PRESENT, feed.component(), 0, 0, lines);
    }
    if (feed.value() instanceof Action.Text text) {
      JavaType type = component.element();
      boolean isNumber =
          type instanceof JavaType.Primitive
              || type.is("java.math.BigInteger")
              || type.is("java.math.BigDecimal");
      return new Binding(
          isNumber ? Use.NUMBER : Use.TEXT,
          feed.component(),
          text.trim().before(),
          text.trim().after(),
          lines);
    }
    if (feed.value() instanceof Action.Constant constant) {
      return new Binding(
          Use.CONSTANT,
          feed.component(),
          number(new Undoing(constant.constant(), List.of(), List.of())),
          0,
          lines);
    }
    return new Binding(
        hasCursor(rule, build) ? Use.WHOLE : Use.NODE, feed.component(), 0, 0, lines);
  }

  private static Holding holding(Component component) {
    return switch (component.shape()) {
      case ONE -> Holding.ONE;
      case NULLABLE -> Holding.NULLABLE;
      case OPTIONAL -> Holding.OPTIONAL;
      case LIST -> Holding.LIST;
      case FLAG -> Holding.FLAG;
      case SPAN, CURSOR -> Holding.NONE;
    };
  }
}
