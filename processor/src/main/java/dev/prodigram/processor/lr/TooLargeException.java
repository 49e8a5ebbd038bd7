package dev.prodigram.processor.lr;

/** A grammar needs more states or steps than the limits allow. The message is worded for users. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TooLargeException(String message) {
    super(message);
  }
}
