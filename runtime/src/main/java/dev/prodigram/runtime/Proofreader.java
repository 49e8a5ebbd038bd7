package dev.prodigram.runtime;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses a text, shows each token and each value to a typesetter or document, and runs the user's
 * code only if asked to.
 */
final class Proofreader extends Tokens {
  /** The tokens so far, each as its kind, start and end. */
  final List<int[]> tokens = new ArrayList<>();

  /** The rules that have built values so far, each with its start and end. */
  final List<int[]> rules = new ArrayList<>();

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
            rules.add(new int[] {rule, from(range), to(range)});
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
    start = lexer.start;
    end = lexer.end;
    value = lexer.value;
    afterGap = lexer.afterGap;
    tokens.add(new int[] {token, start, end});
    return token;
  }

  @Override
  SyntaxException unexpected(BitSet expected) {
    return lexer.unexpected(expected);
  }
}
