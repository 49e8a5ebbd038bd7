package dev.prodigram.cli.load;

import dev.prodigram.cli.text.Plural;

/** The wording of what loading a grammar finds. */
final class Messages {
  private Messages() {}

  static String census(Census census) {
    return String.join(
            ", ",
            Plural.of(census.rules(), "rule"),
            Plural.of(census.states(), "state"),
            Plural.of(census.conflicts(), "conflict"))
        + (census.deferred() == 0
            ? ""
            : "; further lookahead or @Fork decides " + Plural.of(census.deferred(), "choice"));
  }
}
