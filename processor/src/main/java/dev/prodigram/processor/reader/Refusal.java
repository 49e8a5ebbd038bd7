package dev.prodigram.processor.reader;

import dev.prodigram.processor.problem.Code;

/** An annotation cannot be used where it stands. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Code code;
  final String reason;

  Refusal(Code code, String reason) {
    super(reason, null, false, false);
    this.code = code;
    this.reason = reason;
  }
}
