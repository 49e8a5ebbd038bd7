package dev.prodigram.processor.problem;

import java.util.Locale;

/** The code in brackets at the start of each message. Codes are public and never change. */
public enum Code {
  AMBIGUOUS_GRAMMAR,
  CONFLICT,
  TOKEN_OVERLAP,
  EMPTY_TOKEN,
  BAD_REGEX,
  BAD_NOTATION,
  UNKNOWN_SYMBOL,
  UNBOUND_COMPONENT,
  TYPE_MISMATCH,
  UNPRODUCTIVE,
  INACCESSIBLE,
  TOO_LARGE,
  MISSING_INVERSE,
  /** A fault in Prodigram itself. */
  INTERNAL,
  UNUSED,
  MISREAD;

  /** Whether the grammar still gets its parser. */
  public boolean isWarning() {
    return this == UNUSED || this == MISREAD;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
