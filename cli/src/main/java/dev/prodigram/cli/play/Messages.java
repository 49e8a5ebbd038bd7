package dev.prodigram.cli.play;

import dev.prodigram.cli.text.Plural;
import java.time.Duration;
import java.util.List;

/** The playground's wording. */
final class Messages {
  static final String NO_GRAMMAR = "No type is annotated with @Grammar.";
  static final String NO_IMPORT =
      "This is a whole Java file, so begin it with: import dev.prodigram.*;";
  static final String NOT_JAVA =
      "This page takes Java. ./prodigram import turns a Yacc file into that.";
  static final String WRONG_HOST = "The playground answers only at 127.0.0.1 and localhost.";
  static final String WRONG_ORIGIN = "The playground answers only its own page.";
  static final String NOT_FOUND = "There is no such page.";
  static final String MALFORMED = "A request is a JSON object with the strings grammar and input.";
  static final String WORKER_LOST =
      "The process that reads grammars has stopped. The next edit starts another.";
  static final String TOO_DEEP = "The source nests too deeply for the compiler.";

  private Messages() {}

  static String wrongMethod(String allowed) {
    return "This address takes only " + allowed + ".";
  }

  static String tooLarge(int bytes) {
    return "The grammar and the input may have "
        + bytes / 1024
        + " KiB together. For more, use ./prodigram parse.";
  }

  static String tooSlow(Duration limit) {
    return "Stopped after "
        + limit.toSeconds()
        + " seconds. For longer work, use ./prodigram check or parse.";
  }

  static String outOfMemory(int megabytes) {
    return "Stopped at "
        + megabytes
        + " MB of memory. For larger work, use ./prodigram check or parse.";
  }

  static String failed(RuntimeException fault) {
    return "Prodigram failed here; please report it: " + fault;
  }

  static String summary(String name, int tokens, int states) {
    return name
        + ": no conflicts, "
        + Plural.of(tokens, "token")
        + ", "
        + Plural.of(states, "state");
  }

  static String firstGrammar(String name) {
    return "There are several grammars. This is the first, " + name + ".";
  }

  static String cursors(List<String> names) {
    return "No Java code runs here, so these, whose methods take a Cursor, are matched by their regex only: "
        + String.join(", ", names)
        + ".";
  }

  static String external(List<String> names) {
    return "These tokens come from your own lexer, so they match nothing here: "
        + String.join(", ", names)
        + ".";
  }
}
