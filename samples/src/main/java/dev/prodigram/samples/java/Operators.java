package dev.prodigram.samples.java;

import dev.prodigram.Production;

/** 3.12. Their precedence is declared on {@link Expression}. */
public final class Operators {
  private Operators() {}

  public enum Step {
    @Production("'++'")
    INCREMENT,
    @Production("'--'")
    DECREMENT
  }

  public enum Unary {
    @Production("'+'")
    PLUS,
    @Production("'-'")
    MINUS,
    @Production("'~'")
    COMPLEMENT,
    @Production("'!'")
    NOT
  }

  public enum Binary {
    @Production("'*'")
    MULTIPLY,
    @Production("'/'")
    DIVIDE,
    @Production("'%'")
    REMAINDER,
    @Production("'+'")
    ADD,
    @Production("'-'")
    SUBTRACT,
    @Production("'<<'")
    SHIFT_LEFT,
    @Production("'>>'")
    SHIFT_RIGHT,
    @Production("'>>>'")
    UNSIGNED_SHIFT_RIGHT,
    @Production("'<'")
    LESS,
    @Production("'>'")
    GREATER,
    @Production("'<='")
    LESS_OR_EQUAL,
    @Production("'>='")
    GREATER_OR_EQUAL,
    @Production("'=='")
    EQUAL,
    @Production("'!='")
    NOT_EQUAL,
    @Production("'&'")
    AND,
    @Production("'^'")
    XOR,
    @Production("'|'")
    OR,
    @Production("'&&'")
    CONDITIONAL_AND,
    @Production("'||'")
    CONDITIONAL_OR
  }

  public enum Assignment {
    @Production("'='")
    ASSIGN,
    @Production("'*='")
    MULTIPLY,
    @Production("'/='")
    DIVIDE,
    @Production("'%='")
    REMAINDER,
    @Production("'+='")
    ADD,
    @Production("'-='")
    SUBTRACT,
    @Production("'<<='")
    SHIFT_LEFT,
    @Production("'>>='")
    SHIFT_RIGHT,
    @Production("'>>>='")
    UNSIGNED_SHIFT_RIGHT,
    @Production("'&='")
    AND,
    @Production("'^='")
    XOR,
    @Production("'|='")
    OR
  }
}
