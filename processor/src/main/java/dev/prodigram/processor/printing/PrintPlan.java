package dev.prodigram.processor.printing;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.declaration.TreeDeclarations.Inverse;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import java.util.List;
import java.util.Optional;

/**
 * What a printer needs beside the parser's tables. The runtime's {@code Form} reads the enums here
 * by their order.
 *
 * @param forms by nonterminal
 */
public record PrintPlan(Grammar grammar, List<List<Form>> forms, List<Undoing> undoings) {
  /**
   * One rule.
   *
   * @param undoing an index into the undoings; -1 for a pass-through or a helper
   * @param bindings each at the sum of the tags that lead to it
   */
  public record Form(
      Rule rule, int undoing, List<Holding> components, List<Step> steps, List<Binding> bindings) {}

  /** A symbol, or else a value with no text. It owns {@code width} bindings from its tag on. */
  public record Step(Optional<Symbol> symbol, int tag, int width, Gap gap) {}

  /**
   * What a step does with its component's next value.
   *
   * @param before the code points before a token's text group, or the undoing that tests for a
   *     constant
   */
  public record Binding(Use use, int component, int before, int after, Lines lines) {
    static final Binding NONE = new Binding(Use.NONE, 0, 0, 0, Lines.NONE);
  }

  /**
   * How to find the arguments of a constructor or method from its result, or to recognize a
   * constant.
   */
  public record Undoing(Target target, List<Component> components, List<Inverse> inverses) {}

  /** How a component holds its values. */
  public enum Holding {
    NONE,
    ONE,
    NULLABLE,
    OPTIONAL,
    LIST,
    FLAG
  }

  /** How a value is written. {@code WHOLE} is the whole text of a token that has a cursor. */
  public enum Use {
    NONE,
    NODE,
    TEXT,
    NUMBER,
    CONSTANT,
    PRESENT,
    WHOLE
  }

  /** What stands before a symbol. Only a glued gap can never be opened. */
  public enum Gap {
    GLUED,
    TIGHT,
    SPACE
  }

  /** Whether a value has lines of its own. */
  public enum Lines {
    NONE,
    OWN,
    INDENTED
  }
}
