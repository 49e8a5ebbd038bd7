package dev.prodigram.cli.lex;

/** Says why a pattern cannot become a token's regex. */
final class UntranslatableException extends Exception {
  private static final long serialVersionUID = 1L;

  UntranslatableException(String reason) {
    super(reason);
  }
}
