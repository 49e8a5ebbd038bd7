package frozen.v0_1_0;

import dev.prodigram.runtime.Feed;
import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.ParseListener;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.runtime.Revision;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.SyntaxException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs one parser in every way, and writes a line for each outcome. */
final class Tour {
  private final List<String> lines = new ArrayList<>();

  List<String> lines() {
    return lines;
  }

  /** Notes what the work gives or throws. The wording of a reason is free to change. */
  void note(String label, Supplier<?> work) {
    String outcome;
    try {
      outcome = String.valueOf(work.get());
    } catch (ParseException e) {
      outcome = describe(e);
    }
    lines.add((label + " => " + outcome).replace("\n", "\\n"));
  }

  static String describe(ParseException error) {
    return error.getClass().getSimpleName()
        + " "
        + error.span()
        + (error instanceof SyntaxException syntax ? " " + syntax.expected() : "")
        + (error.getCause() == null ? "" : " " + error.getCause().getClass().getSimpleName());
  }

  /** Each parser comes fresh from the supplier, since an instance may keep state. */
  <T> Tour accepts(Supplier<Parser<T>> parsers, String text) {
    lines.add(("# " + text).replace("\n", "\\n"));
    note("parse", () -> parsers.get().parse(text));
    note("recover", () -> describe(parsers.get().recover(text)));
    note("feed", () -> feed(parsers.get(), text));
    note("tokenize", () -> parsers.get().tokenize(text).stream().map(Tour::token).toList());
    note(
        "tokenizeAll",
        () ->
            parsers.get().tokenizeAll(text).stream().map(lexeme -> lexeme.span().text()).toList());
    note("listen", () -> listen(parsers.get(), text));
    for (int offset : new int[] {0, text.length() / 2, text.length()}) {
      note(
          "complete " + offset,
          () ->
              parsers.get().complete(text, offset).stream()
                  .map(each -> each.name())
                  .distinct()
                  .sorted()
                  .toList());
    }
    return this;
  }

  /** For a text with an error that has one obvious repair, or none. */
  <T> Tour refuses(Supplier<Parser<T>> parsers, String text) {
    lines.add(("# " + text).replace("\n", "\\n"));
    note("parse", () -> parsers.get().parse(text));
    note("feed", () -> feed(parsers.get(), text));
    note("recover", () -> describe(parsers.get().recover(text)));
    return this;
  }

  /** Replaces the first {@code old}, breaks the text at its start, and mends it again. */
  <T> Tour edits(Supplier<Parser<T>> parsers, String text, String old, String fresh) {
    note(
        "edit " + old + " to " + fresh,
        () -> {
          int at = text.indexOf(old);
          Revision<T> edited = parsers.get().open(text).edit(at, at + old.length(), fresh);
          Revision<T> broken = edited.edit(0, 0, "~");
          return List.of(
              edited.value(),
              broken.errors().get(0).span(),
              broken.edit(0, 1, "").value().equals(edited.value()));
        });
    return this;
  }

  <T> Tour streams(Supplier<Parser<T>> parsers, String text, Class<?> type) {
    note(
        "stream",
        () -> {
          try (Stream<?> elements = parsers.get().stream(new StringReader(text), type)) {
            return elements.toList();
          }
        });
    return this;
  }

  private static String describe(Recovery<?> recovery) {
    return recovery.errors().stream().map(Tour::describe).toList() + " " + recovery.value();
  }

  private static String token(Lexeme lexeme) {
    return lexeme.name() + "@" + lexeme.span().start();
  }

  private static <T> T feed(Parser<T> parser, String text) {
    Feed<T> feed = parser.newFeed();
    text.chars().forEach(c -> feed.add(Character.toString(c)));
    return feed.finish();
  }

  private static List<String> listen(Parser<?> parser, String text) {
    List<String> events = new ArrayList<>();
    parser
        .withListener(
            new ParseListener() {
              @Override
              public void token(Lexeme lexeme) {
                events.add(lexeme.name());
              }

              @Override
              public void production(String name, Span span, Object value) {
                events.add(name + "@" + span);
              }
            })
        .parse(text);
    return events;
  }
}
