package dev.prodigram.processor.regex;

import java.util.List;

/** Compiles the regular part of {@link java.util.regex.Pattern}'s syntax to automata. */
public final class RegexCompiler {
  private RegexCompiler() {}

  /**
   * Compiles a token's regex. The result has at least one branch.
   *
   * @param ignoreCase whether the regex starts with the flags {@code (?iu)}
   */
  public static Regex compile(String source, boolean ignoreCase) throws RegexException {
    Budget budget = new Budget();
    RegexParser.Parsed parsed = RegexParser.parse(source, ignoreCase, budget);
    Regex.Trim trim = TextGroup.trim(parsed.root(), parsed.textOffset());
    LookArounds.checkLengths(parsed.root(), false, false);
    List<Regex.Branch> branches = new Branches(budget).ofToken(parsed.root());
    if (branches.isEmpty()) {
      throw Mistake.MATCHES_NOTHING.at(0);
    }
    return new Regex(source, branches, ignoreCase, trim);
  }
}
