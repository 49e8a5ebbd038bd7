package dev.prodigram.samples.java;

import java.util.List;
import java.util.Locale;

/**
 * Two rules that no production can state. Records check them as they are built, and the parser
 * reports a breach as an {@code ActionException} at the declaration.
 */
final class Checks {
  private Checks() {}

  /** 8.1.1 and its like. */
  static void noRepeats(List<Modifier> modifiers) {
    for (int i = 1; i < modifiers.size(); i++) {
      if (modifiers.get(i) instanceof Modifier.Keyword keyword && modifiers.indexOf(keyword) < i) {
        String word = keyword.name().toLowerCase(Locale.ROOT).replace('_', '-');
        throw new IllegalArgumentException("the modifier " + word + " is repeated");
      }
    }
  }

  /** 8.8. */
  static void constructorNames(String className, List<Member> members) {
    for (Member member : members) {
      if (member instanceof Member.Constructor constructor
          && !constructor.name().equals(className)) {
        throw new IllegalArgumentException(
            "the method "
                + constructor.name()
                + " on line "
                + constructor.span().line()
                + " has no result type");
      }
    }
  }
}
