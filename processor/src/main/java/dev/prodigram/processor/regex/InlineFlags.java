package dev.prodigram.processor.regex;

import java.util.regex.Pattern;

/** Reads the flags of {@code (?i-s)} and {@code (?i-s:...)}. */
final class InlineFlags {
  private InlineFlags() {}

  /** Takes a group that only sets flags, if one comes next. */
  static boolean acceptSwitch(RegexText text) {
    int offset = text.offset();
    int flags = text.flags;
    if (!text.accept("(")) {
      return false;
    }
    if (text.accept("?")) {
      read(text);
      if (text.accept(")")) {
        return true;
      }
    }
    text.flags = flags;
    text.rewind(offset);
    return false;
  }

  /** Takes the letters of flags, and puts them in force. */
  static void read(RegexText text) {
    while (flag(text.peek()) != 0) {
      text.flags |= flag(text.take());
    }
    if (text.accept("-")) {
      while (flag(text.peek()) != 0) {
        text.flags &= ~flag(text.take());
      }
    }
  }

  private static int flag(int letter) {
    return switch (letter) {
      case 'i' -> Pattern.CASE_INSENSITIVE;
      case 's' -> Pattern.DOTALL;
      case 'm' -> Pattern.MULTILINE;
      case 'u' -> Pattern.UNICODE_CASE;
      case 'x' -> Pattern.COMMENTS;
      case 'U' -> Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE;
      case 'd' -> Pattern.UNIX_LINES;
      default -> 0;
    };
  }
}
