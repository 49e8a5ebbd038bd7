package dev.prodigram.runtime.internal.text;

import dev.prodigram.runtime.ParseException;
import java.util.Locale;

/** What {@code ParseException.code()} gives. Codes are public and never change. */
public enum ErrorCode {
  UNEXPECTED_TEXT,
  UNEXPECTED_END,
  UNEXPECTED_GAP,
  UNCLOSED_COMMENT,
  BAD_INDENTATION,
  BAD_TOKEN,
  BAD_ENCODING,
  AMBIGUOUS_TEXT,
  BAD_NUMBER,
  REJECTED,
  INPUT_TOO_LONG,
  FILE_TOO_LARGE,
  TOKEN_TOO_LONG,
  NUMBER_TOO_LONG,
  TOO_DEEP,
  TOO_MANY_READINGS,
  TOO_MANY_ERRORS,
  INTERRUPTED,
  /** That of an exception that release 0.1.0 has serialized. */
  UNKNOWN;

  static ErrorCode of(ParseException error) {
    return valueOf(error.code().toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
