package dev.prodigram.cli;

/** The wording of a call that no subcommand gets to see, and of output that is lost. */
final class Messages {
  private Messages() {}

  static String seeHelp(String command) {
    return "Try '" + command + " --help'.";
  }

  static String unknownCharset(String name) {
    return "Java knows no charset '" + name + "'; try UTF-8, UTF-16, ISO-8859-1 or windows-1252";
  }

  static String outputCutShort() {
    return "the output could not be written to its end";
  }
}
