package dev.prodigram.cli.io;

/** Says, in words for the user, why a command cannot do what it was asked. */
public final class CommandException extends Exception {
  private static final long serialVersionUID = 1L;

  public CommandException(String message) {
    super(message);
  }
}
