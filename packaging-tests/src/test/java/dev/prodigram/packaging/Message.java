package dev.prodigram.packaging;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** What a compiler said. The file is relative to the folder of sources, and lines count from 1. */
record Message(String file, int line, boolean isError, String text) {
  Message {
    text = text.replaceAll("\\h*\\R\\s*", "\n").strip();
  }

  /** Whether it is Prodigram's, which each begin with their code. */
  boolean isOurs() {
    return text.matches("(?s)\\[[a-z-]+] .*");
  }

  static List<Message> ours(Collection<Message> messages) {
    return messages.stream()
        .filter(Message::isOurs)
        .sorted(Comparator.comparing(Message::toString))
        .toList();
  }

  /** The files in which the compiler itself found an error. */
  static List<String> brokenFiles(Collection<Message> messages) {
    return messages.stream()
        .filter(message -> message.isError() && !message.isOurs())
        .map(Message::file)
        .distinct()
        .sorted()
        .toList();
  }
}
