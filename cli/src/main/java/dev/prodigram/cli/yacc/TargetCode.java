package dev.prodigram.cli.yacc;

import dev.prodigram.runtime.Cursor;

/** Finds where a piece of C, C++, D or Java ends. The cursor stands just after its opening. */
final class TargetCode {
  private TargetCode() {}

  static void skipPrologue(Cursor cursor) {
    while (!cursor.take("%}")) {
      skipPiece(cursor, "%}");
    }
  }

  static void skipBraces(Cursor cursor) {
    for (int depth = 1; depth > 0; ) {
      if (cursor.take("{") || cursor.take("<%")) {
        depth++;
      } else if (cursor.take("}") || cursor.take("%>")) {
        depth--;
      } else if (!cursor.take("<<")) {
        skipPiece(cursor, "}");
      }
    }
  }

  static void skipType(Cursor cursor) {
    for (int depth = 1; depth > 0; ) {
      if (cursor.take("<")) {
        depth++;
      } else if (cursor.take(">")) {
        depth--;
      } else if (!cursor.take("->")) {
        next(cursor, ">");
      }
    }
  }

  /** Skips a comment, a string, a character literal, or else one character. */
  private static void skipPiece(Cursor cursor, String close) {
    if (cursor.take("/*")) {
      cursor.readUntil("*/");
    } else if (cursor.take("//")) {
      while (cursor.readLine().endsWith("\\")) {
        cursor.takeLineBreak();
      }
    } else {
      int quote = next(cursor, close);
      if (quote == '"' || quote == '\'') {
        skipQuoted(cursor, quote, close);
      }
    }
  }

  /** A quote that is not closed on its line, as in {@code #error can't}, ends with the line. */
  private static void skipQuoted(Cursor cursor, int quote, String close) {
    while (!cursor.takeLineBreak()) {
      int character = next(cursor, close);
      if (character == quote) {
        return;
      }
      if (character == '\\' && !cursor.takeLineBreak()) {
        next(cursor, close);
      }
    }
  }

  private static int next(Cursor cursor, String close) {
    if (cursor.atEnd()) {
      throw cursor.error(Messages.neverClosed(close));
    }
    return cursor.next();
  }
}
