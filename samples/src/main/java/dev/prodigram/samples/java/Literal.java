package dev.prodigram.samples.java;

import dev.prodigram.Token;

/** 3.10. Numbers keep their spelling; the other literals keep what stands between their quotes. */
public sealed interface Literal extends Primary {
  @Token(value = "(" + Digits.INTEGER + ")[lL]?", name = "integer")
  record IntegerLiteral(String text) implements Literal {}

  @Token(value = Digits.DECIMAL_FLOAT + "|" + Digits.HEX_FLOAT, name = "floating-point number")
  record FloatingPointLiteral(String text) implements Literal {}

  enum BooleanLiteral implements Literal {
    TRUE,
    FALSE
  }

  @Token(
      value = "'(?<text>[^'\\\\\\r\\n\\x{10000}-\\x{10FFFF}]|" + Escapes.ESCAPE + ")'",
      name = "character")
  record CharacterLiteral(String text) implements Literal {
    public char value() {
      return Escapes.decode(text).charAt(0);
    }
  }

  @Token(value = "\"(?<text>([^\"\\\\\\r\\n]|" + Escapes.ESCAPE + ")*)\"", name = "string")
  record StringLiteral(String text) implements Literal {
    public String value() {
      return Escapes.decode(text);
    }
  }

  @Token(
      value =
          "\"\"\"(?<text>[ \\t\\f]*[\\r\\n](\"{0,2}([^\"\\\\]|\\\\[\\r\\n]|"
              + Escapes.ESCAPE
              + "))*)\"\"\"",
      name = "text block")
  record TextBlock(String text) implements Literal {
    public String value() {
      String content = Escapes.decodeUnicode(text).split("\r\n|\r|\n", 2)[1];
      return content.stripIndent().translateEscapes();
    }
  }

  enum NullLiteral implements Literal {
    NULL
  }
}
