package dev.prodigram.runtime.internal.print;

import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.driver.Driver;
import dev.prodigram.runtime.internal.driver.ForwardingTokens;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.driver.SessionFactory;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.table.RuleTable;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the parser reads a printed text. No user code runs, but for the methods of cursors. */
final class RecordingParse extends Driver {
  static final int NOWHERE = -1;

  /** Where the first error is. */
  int refusedAt = NOWHERE;

  /** Whether the parse has come to the end, as it does past a part with two readings. */
  boolean isComplete;

  /** The characters of the parts that have two readings. */
  final BitSet doubtful = new BitSet();

  private final Recorder recorder;
  private final IntStream.Builder built = IntStream.builder();
  private int[] readTokens = {};
  private int[] builtRules = {};

  private RecordingParse(Session session, Recorder recorder) {
    super(session, recorder, Mode.SILENT);
    this.recorder = recorder;
  }

  /**
   * @throws LimitException since a limit or an interrupt says nothing of how the text is read
   */
  static RecordingParse of(SessionFactory parser, Source source) {
    // A tree that is already in memory is printed however deep it is.
    Session session =
        new Session(
            parser.tables(),
            parser.actions().get(),
            source,
            parser.options().withMaxDepth(1 << 30));
    RecordingParse parse =
        new RecordingParse(session, new Recorder(session.laidOut(session.lexer())));
    try {
      parse.isComplete = parse.run();
    } catch (LimitException limit) {
      throw limit;
    } catch (ParseException error) {
      parse.refuse(error);
    }
    parse.readTokens = parse.recorder.read.build().toArray();
    parse.builtRules = parse.built.build().toArray();
    return parse;
  }

  /** The tokens that were read, as the kind, start and end of each. */
  int[] tokens() {
    return readTokens;
  }

  /** The rules that would have built values, each followed by its start and end. */
  int[] rules() {
    return builtRules;
  }

  @Override
  public void reduce(int rule) {
    super.reduce(rule);
    if (rules.kind[rule] == RuleTable.BUILD) {
      built.add(rule).add(stack.starts[stack.top]).add(stack.ends[stack.top]);
    }
  }

  @Override
  public void object(SyntaxException error) {
    if (!deciding) {
      throw error;
    }
    refuse(error);
    doubtful.set(error.span().start(), error.span().end());
  }

  private void refuse(ParseException error) {
    refusedAt = refusedAt == NOWHERE ? error.span().start() : refusedAt;
  }

  /** Notes the tokens as they are read, since a fork that fails never shifts its own. */
  private static final class Recorder extends ForwardingTokens {
    final IntStream.Builder read = IntStream.builder();
    private final TokenSource lexer;

    Recorder(TokenSource lexer) {
      this.lexer = lexer;
    }

    @Override
    protected TokenSource inner() {
      return lexer;
    }

    @Override
    protected void taken(int kind, int start, int end, @Nullable Object value) {
      read.add(kind).add(start).add(end);
    }
  }
}
