package dev.prodigram.runtime;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Parses a text, notes each token and each value for a corrector or document, and runs the user's
 * code only if asked to.
 */
final class Proofreader extends Tokens {
  /** The tokens so far, as the kind, start and end of each. */
  final IntStream.Builder tokens = IntStream.builder();

  /** The rules that have built values so far, each followed by its start and end. */
  final IntStream.Builder rules = IntStream.builder();

  /** Those values, if they were asked for. */
  final List<@Nullable Object> values = new ArrayList<>();

  private final Tokens lexer;
  final Driver driver;

  Proofreader(Parser<?> parser, Source source, boolean buildsValues) {
    Machine real = parser.machines.get();
    Machine watched =
        new Machine() {
          @Override
          protected Tables tables() {
            return real.tables();
          }

          @Override
          protected void build(int rule, int base, long range) {
            rules.add(rule).add(from(range)).add(to(range));
            if (buildsValues) {
              lendTo(real).build(rule, base, range);
              values.add(value(base));
            }
          }

          @Override
          protected @Nullable Object readOn(int kind, long token, Cursor cursor) throws Exception {
            return lendTo(real).readOn(kind, token, cursor);
          }
        };
    // A tree that is already in memory is printed however deep it is.
    Session session =
        new Session(
            parser.tables(),
            watched,
            source,
            buildsValues ? parser.options : parser.options.with(Options.DEPTH, 1 << 30));
    lexer = session.laidOut(session.lexer());
    driver = session.driver(this, Driver.Mode.EXACT);
  }

  @Override
  int next(Context context, boolean exact) {
    int token = lexer.next(context, exact);
    copy(lexer);
    tokens.add(token).add(start).add(end);
    return token;
  }

  @Override
  SyntaxException unexpected(BitSet expected) {
    return lexer.unexpected(expected);
  }
}
