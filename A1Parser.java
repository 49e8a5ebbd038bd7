import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Source;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;

/** Parses the grammar {@code A1}. Prodigram generates this class from the grammar's annotations. */
@SuppressWarnings({
  "all",
  "auxiliaryclass",
  "cast",
  "deprecation",
  "exports",
  "rawtypes",
  "removal",
  "unchecked"
})
final class A1Parser {
  private A1Parser() {}

  /**
   * Parses the whole text.
   *
   * @param text the input
   * @return the input's value
   * @throws ParseException if the input has no value
   */
  public static A1 parse(CharSequence text) {
    return parser().parse(text);
  }

  /**
   * Parses the whole file: UTF-8, or UTF-16 or UTF-32 by its byte-order mark.
   *
   * @param file the input
   * @return the input's value
   * @throws ParseException if the input has no value
   * @throws IOException if the input cannot be read
   */
  public static A1 parse(Path file) throws IOException {
    return parser().parse(file);
  }

  /**
   * Parses all that the reader gives, and leaves it open.
   *
   * @param reader the input
   * @return the input's value
   * @throws ParseException if the input has no value
   * @throws IOException if the input cannot be read
   */
  public static A1 parse(Reader reader) throws IOException {
    return parser().parse(reader);
  }

  /**
   * Parses the whole source.
   *
   * @param source the input
   * @return the input's value
   * @throws ParseException if the input has no value
   */
  public static A1 parse(Source source) {
    return parser().parse(source);
  }

  /**
   * The parser with its default options. It is immutable and thread-safe.
   *
   * @return the parser
   */
  public static Parser<A1> parser() {
    throw new IllegalStateException("The grammar A1 has compile errors.");
  }
}
