package dev.prodigram.cli.io;

/** What the command tells the shell. Of several outcomes, the greatest is reported. */
public final class ExitStatus {
  public static final int OK = 0;

  /** An input is not in the grammar's language. */
  public static final int REJECTED = 1;

  /** The grammar or the call is wrong. */
  public static final int UNUSABLE = 2;

  /** What a shell reports for a process that SIGPIPE ended. */
  static final int BROKEN_PIPE = 141;

  private ExitStatus() {}
}
