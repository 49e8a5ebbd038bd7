package frozen.v0_1_0;

import dev.prodigram.Grammar;
import dev.prodigram.Precedence;
import dev.prodigram.Production;
import dev.prodigram.Token;
import java.io.Serializable;
import java.util.List;

/** Coded states with primitive values, precedence, and an instance that is serialized. */
@Grammar(start = double.class)
@Precedence({"nonassoc '?'", "left '+' '-'", "left '*'", "prefix '-'", "right '^'"})
record Calculator(double x) implements Serializable {
  @Token("[0-9]+")
  static double number(double value) {
    return value;
  }

  @Production("'x'")
  double variable() {
    return x;
  }

  @Production("a '+' b")
  static double add(double a, double b) {
    return a + b;
  }

  @Production("a '-' b")
  static double subtract(double a, double b) {
    return a - b;
  }

  @Production("a '*' b")
  static double multiply(double a, double b) {
    return a * b;
  }

  @Production("a '^' b")
  static double power(double a, double b) {
    return Math.pow(a, b);
  }

  @Production("a '?' b")
  static double greater(double a, double b) {
    return Math.max(a, b);
  }

  @Production("'-' a")
  static double negate(double a) {
    return -a;
  }

  @Production("'(' a ')'")
  static double group(double a) {
    return a;
  }

  @Production("'if' '(' test ',' a ',' b ')'")
  static double choose(boolean test, double a, double b) {
    return test ? a : b;
  }

  @Production("a '<' b")
  static boolean less(double a, double b) {
    return a < b;
  }

  @Production("'sum' '[' terms+ % ',' ']'")
  static double sum(List<Double> terms) {
    return terms.stream().mapToDouble(term -> term).sum();
  }

  @Production("'root' '(' a ')'")
  static double root(double a) {
    if (a < 0) {
      throw new ArithmeticException("no real root");
    }
    return Math.sqrt(a);
  }
}
