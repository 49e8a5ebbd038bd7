package dev.prodigram.samples.shell;

import dev.prodigram.runtime.Cursor;
import dev.prodigram.samples.shell.Shell.HereDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The lexer's state between a here-document's operator and the end of its body.
 *
 * @param waiting those whose bodies have not ended, in the order of their operators; at least one
 */
record HereDocuments(List<HereDocument> waiting) {
  /** Bash allows 16. */
  private static final int MAX_WAITING = 100;

  private static final Pattern OPERATOR = Pattern.compile("([0-9]*<<-?)[ \t]*");
  private static final Pattern QUOTING = Pattern.compile("\\\\(.)|'([^']*)'|\"([^\"]*)\"");

  /** The document that an operator and its delimiter open, which then waits for its body. */
  static HereDocument open(String text, Cursor cursor) {
    String word = OPERATOR.matcher(text).replaceFirst("");
    String operator = text.substring(0, text.length() - word.length()).strip();
    String delimiter = QUOTING.matcher(word).replaceAll("$1$2$3");
    HereDocument document = new HereDocument(operator, delimiter, !delimiter.equals(word));
    List<HereDocument> all = new ArrayList<>(waiting(cursor));
    if (all.size() == MAX_WAITING) {
      throw cursor.error("a line may open at most " + MAX_WAITING + " here-documents");
    }
    all.add(document);
    cursor.setState(HereDocuments.class, new HereDocuments(List.copyOf(all)));
    return document;
  }

  private static List<HereDocument> waiting(Cursor cursor) {
    return cursor.state(HereDocuments.class).map(HereDocuments::waiting).orElse(List.of());
  }

  /** Reads a line of the first document that waits. It must be the delimiter, or must not be. */
  static String readLine(Cursor cursor, boolean isDelimiter) {
    List<HereDocument> all = waiting(cursor);
    if (all.isEmpty()) {
      cursor.reject();
      return "";
    }
    HereDocument document = all.get(0);
    String written = cursor.readLine();
    String line = document.operator().endsWith("-") ? written.replaceFirst("^\t+", "") : written;
    if (line.equals(document.delimiter()) != isDelimiter) {
      cursor.reject();
    } else if (isDelimiter && all.size() == 1) {
      cursor.clearState(HereDocuments.class);
    } else if (isDelimiter) {
      cursor.setState(HereDocuments.class, new HereDocuments(all.subList(1, all.size())));
    }
    return line;
  }

  /** Refuses the end of the input while a document waits. */
  static void requireClosed(Cursor cursor) {
    List<HereDocument> all = waiting(cursor);
    if (!all.isEmpty()) {
      throw cursor.error(
          "a here-document is never closed: no line holds just " + all.get(0).delimiter());
    }
  }
}
