package dev.prodigram.samples.regex;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.tree.Node;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Shortens patterns. The result matches the same texts with the same captures, if both are compiled
 * without flags.
 *
 * <pre>
 * new Optimizer(EnumSet.allOf(Pass.class)).optimize("[0-9][0-9]*"); // \d+
 * </pre>
 *
 * <p>No pass adds, removes or moves a group that captures, so numbers, names and references stay as
 * they are.
 */
public final class Optimizer {
  private final Set<Pass> passes = EnumSet.noneOf(Pass.class);

  /** An optimizer that makes just these kinds of rewrite. */
  public Optimizer(Set<Pass> passes) {
    this.passes.addAll(passes);
  }

  /**
   * Prints the short form of each pattern. An argument such as {@code --no-repeats} switches a pass
   * off.
   */
  public static void main(String[] arguments) {
    Set<Pass> passes = EnumSet.allOf(Pass.class);
    List<String> patterns = new ArrayList<>(List.of(arguments));
    for (Pass pass : Pass.values()) {
      if (patterns.removeIf(option(pass)::equals)) {
        passes.remove(pass);
      }
    }
    if (patterns.isEmpty() || patterns.stream().anyMatch(pattern -> pattern.startsWith("--no-"))) {
      System.err.println(
          Stream.of(Pass.values())
              .map(Optimizer::option)
              .collect(Collectors.joining("] [", "Usage: Optimizer [", "] PATTERN...")));
      System.exit(2);
    }
    try {
      patterns.stream().map(new Optimizer(passes)::optimize).forEach(System.out::println);
    } catch (PatternSyntaxException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static String option(Pass pass) {
    return "--no-" + pass.name().toLowerCase(Locale.ROOT);
  }

  /**
   * A pattern that is no longer than the given one. One that sets the flag {@code x}, {@code u},
   * {@code U} or {@code c}, or that Java accepts only by accident, like {@code a{2}{3}}, comes back
   * as it is.
   *
   * @throws PatternSyntaxException if Java does not accept the pattern
   */
  public String optimize(String pattern) {
    Node<Regex> tree;
    try {
      tree = RegexWalker.of(RegexParser.parse(Pattern.compile(pattern).pattern()));
    } catch (ParseException unusual) {
      return pattern;
    }
    // To the parser, a leading U+FEFF is a byte-order mark.
    if (pattern.indexOf(0xFEFF) >= 0 || Quirks.changeTheSyntax(tree)) {
      return pattern;
    }
    while (true) {
      boolean mayLeak = Quirks.mayLeakCaptures(tree);
      Regex next =
          tree.splice(
              Regex.class,
              node -> List.of(shorten(node.value(), Quirks.fixTheStructureAt(node), mayLeak)));
      if (tree.isLike(next)) {
        return RegexPrinter.print(next);
      }
      tree = RegexWalker.of(next);
    }
  }

  /** Each candidate is shorter or has fewer branches, so this ends. */
  private Regex shorten(Regex regex, boolean isFixed, boolean mayLeak) {
    Regex best = regex;
    for (Pass pass : passes) {
      for (Optional<Regex> next = Optional.of(best); next.isPresent(); ) {
        best = next.get();
        int length = Candidates.length(best);
        next =
            Stream.concat(
                    respellings(pass, best),
                    isFixed ? Stream.empty() : restructurings(pass, best, mayLeak))
                .filter(candidate -> Candidates.length(candidate) <= length)
                .findFirst();
      }
    }
    return best;
  }

  /** The rewrites that put one character's atom for another. */
  private static Stream<Regex> respellings(Pass pass, Regex regex) {
    return switch (pass) {
      case SHORTHANDS -> Candidates.ofClasses(regex, Classes::withShorthands);
      case RANGES -> Candidates.ofClasses(regex, Classes::withMergedRanges);
      case GROUPS -> Candidates.ofClasses(regex, Classes::withoutBrackets);
      case ESCAPES -> Escapes.removed(regex);
      case DUPLICATES -> Candidates.ofClasses(regex, Classes::withoutDuplicates);
      case REPEATS, ALTERNATIVES -> Stream.empty();
    };
  }

  private static Stream<Regex> restructurings(Pass pass, Regex regex, boolean mayLeak) {
    return switch (pass) {
      case REPEATS -> Candidates.ofTerms(regex, Repeats::merged);
      case ALTERNATIVES -> Alternatives.asClasses(regex);
      case GROUPS -> Groups.removed(regex);
      case DUPLICATES -> mayLeak ? Stream.empty() : Alternatives.withoutDuplicates(regex);
      case SHORTHANDS, RANGES, ESCAPES -> Stream.empty();
    };
  }
}
