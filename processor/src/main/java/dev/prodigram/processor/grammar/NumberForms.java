package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds a way of writing numbers that a token allows, and that a decimal conversion gets wrong. */
final class NumberForms {
  /**
   * A token's text, and the part of it that is converted.
   *
   * @param radix the base that the number is written in, or 0 if the text never converts
   */
  record Misfit(String text, String digits, int radix) {}

  private static final String DIGITS = "1023456789";
  private static final String MARKS = "_,.' xXbBoOlLuUfFdDeEaAcChH#$%:/kKmMgGnNrRiIjJ";

  /** What examples are made of, the most readable first. */
  private static final String ALPHABET = DIGITS + MARKS + "+-\"()[]{}<>@&=~^!?*;|\\";

  private final Regex regex;
  private final JavaType type;

  NumberForms(Regex regex, JavaType type) {
    this.regex = regex;
    this.type = type;
  }

  static boolean isNumber(JavaType type) {
    return type instanceof JavaType.Primitive
        || type.is("java.math.BigInteger")
        || type.is("java.math.BigDecimal");
  }

  /** A token that takes any word says nothing of numbers, so its failures are plain errors. */
  Optional<Misfit> misfit() {
    if (find("zq").isPresent() || find("1z1").isPresent()) {
      return Optional.empty();
    }
    return otherRadix()
        .or(
            () ->
                MARKS
                    .chars()
                    .mapToObj(Character::toString)
                    .filter(
                        mark -> Stream.of("1" + mark + "1", "1" + mark).noneMatch(this::converts))
                    .flatMap(mark -> Stream.of("1" + mark + "1", "1" + mark, mark + "1"))
                    .flatMap(core -> find(core).stream())
                    .filter(text -> !converts(digitsOf(text)))
                    .map(text -> new Misfit(text, digitsOf(text), 0))
                    .findFirst());
  }

  private Optional<Misfit> otherRadix() {
    return find("10")
        .flatMap(
            text -> {
              String digits = digitsOf(text);
              String prefix = text.substring(0, regex.trim().before()).toLowerCase(Locale.ROOT);
              int radix = 10;
              if (takes(text, "1c") || takes(text, "1C")) {
                radix = takes(text, "1g") || takes(text, "1G") ? 10 : 16;
              } else if (!takes(text, "12") && (prefix.equals("0b") || prefix.equals("%"))) {
                radix = 2;
              } else if (!takes(text, "18") && takes(text, "17") && text.startsWith("0")) {
                radix = 8;
              }
              return radix != 10 && digits.matches("[0-9]+")
                  ? Optional.of(new Misfit(text, digits, radix))
                  : Optional.empty();
            });
  }

  /** Whether the token still matches with these digits in place of its "10". */
  private boolean takes(String text, String digits) {
    int at = text.indexOf("10", regex.trim().before());
    return matches(text.substring(0, at) + digits + text.substring(at + 2));
  }

  private boolean matches(String text) {
    return regex.matchLength(text, 0) == text.length();
  }

  private String digitsOf(String text) {
    return text.substring(regex.trim().before(), text.length() - regex.trim().after());
  }

  private boolean converts(String digits) {
    try {
      Number unused =
          type.is("java.math.BigDecimal")
              ? new BigDecimal(digits)
              : type instanceof JavaType.Primitive it && it.kind() == JavaType.Kind.DOUBLE
                  ? (Number) Double.valueOf(digits)
                  : new BigInteger(digits);
      return true;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** A shortest text of the token whose converted part holds the core. */
  private Optional<String> find(String core) {
    return regex.branches().stream()
        .flatMap(branch -> find(branch.body(), core).stream())
        .filter(this::matches)
        .findFirst();
  }

  private Optional<String> find(Dfa automaton, String core) {
    // `after` counts the characters since the core, or is -1 before it.
    record Visit(String text, int state, int after) {}
    Regex.Trim trim = regex.trim();
    Set<List<Integer>> seen = new HashSet<>();
    Deque<Visit> open = new ArrayDeque<>(List.of(new Visit("", 0, -1)));
    while (!open.isEmpty()) {
      Visit at = open.remove();
      int before = Math.min(at.text().length(), trim.before());
      if (at.state() == Dfa.DEAD || !seen.add(List.of(at.state(), before, at.after()))) {
        continue;
      }
      if (at.after() == trim.after() && automaton.accepts(at.state())) {
        return Optional.of(at.text());
      }
      if (at.after() < 0 && before == trim.before()) {
        open.addFirst(
            new Visit(at.text() + core, core.chars().reduce(at.state(), automaton::step), 0));
      }
      for (int i = 0; i < ALPHABET.length(); i++) {
        char next = ALPHABET.charAt(i);
        int after = at.after() < 0 ? -1 : Math.min(at.after() + 1, trim.after());
        open.add(new Visit(at.text() + next, automaton.step(at.state(), next), after));
      }
    }
    return Optional.empty();
  }
}
