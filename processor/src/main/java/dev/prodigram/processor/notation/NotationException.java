package dev.prodigram.processor.notation;

/** A production's text is not in the notation. */
public final class NotationException extends Exception {
  private static final long serialVersionUID = 1;

  private final int offset;
  private final String reason;

  NotationException(int offset, String reason) {
    super(reason);
    this.offset = offset;
    this.reason = reason;
  }

  /** The {@code char} index of the fault. */
  public int offset() {
    return offset;
  }

  public String reason() {
    return reason;
  }
}
