package dev.prodigram.cli.command;

import java.nio.file.Path;

/** The wording of a bad call of a command that reads Yacc files too. */
final class YaccMessages {
  static final String NO_REPORT =
      "a report is made from Java source; write that first with prodigram import";

  private YaccMessages() {}

  static String lexAlone(Path file) {
    return file + " has only tokens; name the Yacc file, and this one after --lex";
  }

  static String limitsOnTable() {
    return "--max-depth and --max-errors are for a generated parser, not for --mode or a Yacc file";
  }

  static String badPackage(String name) {
    return "'" + name + "' is not a Java package name";
  }

  static String badOutputName(Path file) {
    return file + " cannot name the grammar's type; choose a name like MyLanguage.java";
  }

  static String exists(String file) {
    return file + " exists already; remove it, or choose another name";
  }
}
