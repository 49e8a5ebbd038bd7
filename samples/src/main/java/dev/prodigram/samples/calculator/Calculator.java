package dev.prodigram.samples.calculator;

import dev.prodigram.Grammar;
import dev.prodigram.Precedence;
import dev.prodigram.Production;
import dev.prodigram.Token;
import java.util.Collections;
import java.util.List;

/**
 * Arithmetic that is evaluated as it is parsed: each method computes its production's value.
 *
 * <pre>
 * double nine = CalculatorParser.parse("max(1, 2 + 1) ^ 2");
 * </pre>
 *
 * <p>A method that throws gives an {@code ActionException} that points at its production's text.
 */
@Grammar(start = double.class)
@Precedence({"left '+' '-'", "left '*' '/'", "prefix '-'", "right '^'"})
public final class Calculator {
  private Calculator() {}

  @Token("[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?")
  static double number(double value) {
    return value;
  }

  @Production("left '+' right")
  static double add(double left, double right) {
    return left + right;
  }

  @Production("left '-' right")
  static double subtract(double left, double right) {
    return left - right;
  }

  @Production("left '*' right")
  static double multiply(double left, double right) {
    return left * right;
  }

  @Production("dividend '/' divisor")
  static double divide(double dividend, double divisor) {
    if (divisor == 0) {
      throw new ArithmeticException("division by zero");
    }
    return dividend / divisor;
  }

  @Production("'-' operand")
  static double negate(double operand) {
    return -operand;
  }

  @Production("base '^' exponent")
  static double power(double base, double exponent) {
    return Math.pow(base, exponent);
  }

  @Production("'(' value ')'")
  static double group(double value) {
    return value;
  }

  @Production("'pi'")
  static double pi() {
    return Math.PI;
  }

  @Production("'sqrt' '(' radicand ')'")
  static double squareRoot(double radicand) {
    if (radicand < 0) {
      throw new ArithmeticException("square root of a negative number");
    }
    return Math.sqrt(radicand);
  }

  @Production("'max' '(' values+ % ',' ')'")
  static double maximum(List<Double> values) {
    return Collections.max(values);
  }
}
