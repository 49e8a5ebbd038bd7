package dev.prodigram.samples.shell;

import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.Cursor;
import dev.prodigram.runtime.Span;
import dev.prodigram.samples.shell.Shell.HereDocument;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** The here-documents whose operators have been read, and whose bodies start on the next line. */
final class HereDocuments {
  private static final Pattern OPERATOR = Pattern.compile("([0-9]*<<-?)[ \t]*");
  private static final Pattern QUOTING = Pattern.compile("\\\\(.)|'([^']*)'|\"([^\"]*)\"");

  private record Waiting(Span span, String delimiter, boolean stripsTabs, List<String> lines) {
    ActionException unclosed() {
      return new ActionException(
          span, "this here-document is never closed: no line holds just " + delimiter);
    }
  }

  private final Deque<Waiting> queue = new ArrayDeque<>();

  /** The document that an operator and its delimiter open. Its lines are filled in later. */
  HereDocument open(Span span) {
    String word = OPERATOR.matcher(span.text()).replaceFirst("");
    String operator = span.text().substring(0, span.text().length() - word.length()).strip();
    String delimiter = QUOTING.matcher(word).replaceAll("$1$2$3");
    List<String> lines = new ArrayList<>();
    queue.add(new Waiting(span, delimiter, operator.endsWith("-"), lines));
    return new HereDocument(operator, !delimiter.equals(word), Collections.unmodifiableList(lines));
  }

  /** Reads the bodies, in the order of their operators, from the start of a line. */
  void readBodies(Cursor cursor) {
    while (!queue.isEmpty()) {
      Waiting document = queue.remove();
      for (String line = nextLine(document, cursor);
          !line.equals(document.delimiter());
          line = nextLine(document, cursor)) {
        document.lines().add(line);
      }
    }
  }

  void requireNone() {
    if (!queue.isEmpty()) {
      throw queue.element().unclosed();
    }
  }

  private static String nextLine(Waiting document, Cursor cursor) {
    if (cursor.atEnd()) {
      throw document.unclosed();
    }
    String line = cursor.readLine();
    cursor.takeLineBreak();
    return document.stripsTabs() ? line.replaceFirst("^\t+", "") : line;
  }
}
