package lang;

import dev.prodigram.*;

public class Numbers {
  @Token("[0-9]+")
  public static int digits(int value) {
    return value;
  }

  @Production("'[' a '-' b ']'")
  public static int of(int a, int b) {
    return a - b;
  }
}
