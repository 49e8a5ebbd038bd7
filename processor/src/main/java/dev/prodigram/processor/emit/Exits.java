package dev.prodigram.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.prodigram.processor.grammar.Nonterminal;

/** How the code for a run of moves ends. It differs between the kinds of method. */
interface Exits {

  /** The last argument for a phrase's method: how deep it is. */
  String nesting();

  /** Goes on in another state. */
  void goTo(int state, Frame frame, CodeBlock.Builder out);

  /**
   * The expression to return once the real stack is up to date and the driver must take a token.
   */
  String suspension();

  /** The expression to return once a method that this one has called has done that. */
  default String afterSuspension() {
    return suspension();
  }

  /** Whether the method returns the nonterminal that it has built above this many held symbols. */
  boolean isResult(Nonterminal built, int heldBelow);
}
