package dev.prodigram.runtime.internal.print;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.driver.Driver;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.driver.SessionFactory;
import dev.prodigram.runtime.internal.lex.CursorScan;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.lr.Conversions;
import dev.prodigram.runtime.internal.lr.ItemStack;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.lr.SemanticActions;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.text.Range;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Parses a text, notes each token and each value for a corrector or document, and runs the user's
 * code only if asked to.
 */
public final class RecordingParse extends TokenSource {
  /** The tokens so far, as the kind, start and end of each. */
  public final IntStream.Builder tokens = IntStream.builder();

  /** The rules that have built values so far, each followed by its start and end. */
  public final IntStream.Builder rules = IntStream.builder();

  /** Those values, if they were asked for. */
  public final List<@Nullable Object> values = new ArrayList<>();

  private final TokenSource lexer;
  public final Driver driver;

  public RecordingParse(SessionFactory parser, Source source, boolean buildsValues) {
    SemanticActions watched = new Watched(parser.actions().get(), buildsValues);
    // A tree that is already in memory is printed however deep it is.
    Session session =
        new Session(
            parser.tables(),
            watched,
            source,
            buildsValues ? parser.options() : parser.options().withMaxDepth(1 << 30));
    lexer = session.laidOut(session.lexer());
    driver = session.driver(this, Driver.Mode.EXACT);
  }

  @Override
  public int next(LexerContext context, boolean exact) {
    int token = lexer.next(context, exact);
    copy(lexer);
    tokens.add(token).add(start).add(end);
    return token;
  }

  @Override
  public SyntaxException unexpected(BitSet expected) {
    return lexer.unexpected(expected);
  }

  private final class Watched implements SemanticActions {
    private final SemanticActions real;
    private final boolean buildsValues;
    private @Nullable ParseStack stack;

    Watched(SemanticActions real, boolean buildsValues) {
      this.real = real;
      this.buildsValues = buildsValues;
    }

    @Override
    public void attach(
        ParseStack stack, ItemStack items, Conversions conversions, int maxTokenLength) {
      this.stack = stack;
      real.attach(stack, items, conversions, maxTokenLength);
    }

    @Override
    public void build(int rule, int base, long range) {
      rules.add(rule).add(Range.from(range)).add(Range.to(range));
      if (buildsValues) {
        real.build(rule, base, range);
        values.add(requireNonNull(stack).values[base]);
      }
    }

    @Override
    public ParseTables tables() {
      return real.tables();
    }

    @Override
    public boolean runCodedStates(String text, int state) {
      return false;
    }

    @Override
    public void drain(int rule, int base, int from, int to, Consumer<Object> sink) {
      real.drain(rule, base, from, to, sink);
    }

    @Override
    public List<Class<?>> elementTypes() {
      return real.elementTypes();
    }

    @Override
    public @Nullable Object readOn(int kind, long token, CursorScan scan) throws Exception {
      return real.readOn(kind, token, scan);
    }

    @Override
    public boolean hasCursorState() {
      return real.hasCursorState();
    }

    @Override
    public void keepRecipes() {
      real.keepRecipes();
    }

    @Override
    public @Nullable Function<Span, Object> takeRecipe() {
      return real.takeRecipe();
    }
  }
}
