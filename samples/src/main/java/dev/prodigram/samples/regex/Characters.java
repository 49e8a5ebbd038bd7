package dev.prodigram.samples.regex;

import dev.prodigram.samples.regex.Regex.CharacterClass;
import dev.prodigram.samples.regex.Regex.Member;
import dev.prodigram.samples.regex.Regex.Property;
import dev.prodigram.samples.regex.Regex.Range;
import dev.prodigram.samples.regex.Regex.Shorthand;
import dev.prodigram.samples.regex.Regex.Single;
import java.util.BitSet;
import java.util.List;

/**
 * Which characters a spelling or a member of a class stands for. Java searches differently once a
 * pattern can match a surrogate, so only those below count as known.
 */
final class Characters {
  static final int UNKNOWN = -1;

  /** The characters that need a backslash outside a class. */
  static final String SPECIAL = "\\[(){|.*+?^$";

  private Characters() {}

  static int codePoint(String text) {
    int codePoint =
        text.charAt(0) != '\\'
            ? text.charAt(0)
            : switch (text.charAt(1)) {
              case 't', 'n', 'r', 'f', 'a', 'e' ->
                  "\t\n\r\f\007\033".charAt("tnrfae".indexOf(text.charAt(1)));
              case '0' -> Integer.parseInt(text.substring(2), 8);
              case 'x' -> Integer.parseInt(text.replaceAll("[\\\\x{}]", ""), 16);
              case 'u' -> Integer.parseInt(text.substring(2, 6), 16);
              case 'c', 'N' -> UNKNOWN;
              default -> text.charAt(1);
            };
    return codePoint < Character.MIN_SURROGATE ? codePoint : UNKNOWN;
  }

  /** The member's characters, or none if they are not known. */
  static BitSet of(Member member) {
    BitSet set = new BitSet();
    if (member instanceof Single single) {
      return of(new Range(single, single));
    }
    if (member instanceof Range range) {
      int first = codePoint(range.first().text());
      int last = codePoint(range.last().text());
      if (first != UNKNOWN && last != UNKNOWN) {
        set.set(first, last + 1);
      }
    } else if (member instanceof Shorthand shorthand) {
      String bounds =
          switch (shorthand.letter()) {
            case "d" -> "09";
            case "w" -> "09AZ__az";
            case "s" -> "\t\r  ";
            default -> "";
          };
      for (int i = 0; i < bounds.length(); i += 2) {
        set.set(bounds.charAt(i), bounds.charAt(i + 1) + 1);
      }
    }
    return set;
  }

  /** Whether the member's characters are known, and the others have them all. */
  static boolean isCovered(Member member, List<Member> others) {
    BitSet rest = of(member);
    boolean isKnown = !rest.isEmpty();
    others.forEach(other -> rest.andNot(of(other)));
    return isKnown && rest.isEmpty();
  }

  /**
   * Whether the class's members may be moved about. Before a dash, Java reads {@code \v} as one
   * character.
   */
  static boolean isUnion(CharacterClass set) {
    return set.members().stream()
        .allMatch(
            member ->
                member instanceof Single
                    || member instanceof Range
                    || member instanceof Property
                    || (member instanceof Shorthand shorthand && !shorthand.letter().equals("v")));
  }
}
