package dev.prodigram.samples.java;

import dev.prodigram.Fork;
import dev.prodigram.Production;

/**
 * What may stand before a declaration. Which modifiers suit which is no matter of syntax (8.1.1).
 */
@Production("variableModifier = Annotation")
public sealed interface Modifier permits Annotation, Modifier.Keyword {
  enum Keyword implements Modifier {
    PUBLIC,
    PROTECTED,
    PRIVATE,
    ABSTRACT,
    DEFAULT,
    STATIC,
    @Fork // In a block, what follows the modifiers tells a class from a variable.
    @Production("'final'")
    @Production("variableModifier = 'final'")
    FINAL,
    SEALED,
    @Production("'non-sealed'")
    NON_SEALED,
    TRANSIENT,
    VOLATILE,
    SYNCHRONIZED,
    NATIVE,
    STRICTFP
  }
}
