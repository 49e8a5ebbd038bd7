package dev.prodigram.runtime.internal.incremental;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.driver.SessionFactory;
import dev.prodigram.runtime.internal.recovery.ErrorList;
import dev.prodigram.runtime.internal.recovery.TokenBuffer;
import dev.prodigram.runtime.internal.recovery.TokenEditor;
import dev.prodigram.runtime.internal.text.Rope;
import dev.prodigram.runtime.internal.text.Sources;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The earlier parses that a text's next one can reuse. It is immutable. */
public final class ParseHistory {
  public static final ParseHistory NONE = new ParseHistory(PreviousParse.BLANK, null);

  /** How many of its characters edits may lie between before a parse is no longer the best. */
  private static final int NEAR = 1_024;

  /** What a recovery of the text gives, and the history with that parse in it. */
  public record Outcome(
      @Nullable Object value, List<ParseException> errors, ParseHistory history) {}

  private final PreviousParse latest;

  /**
   * The last parse with no errors, if the latest has some. Once they are mended it fits better,
   * since an open bracket or comment changes how all the rest is read.
   */
  private final @Nullable PreviousParse sound;

  private ParseHistory(PreviousParse latest, @Nullable PreviousParse sound) {
    this.latest = latest;
    this.sound = sound;
  }

  /** The history after an edit that has kept so many characters at each end of the text. */
  public ParseHistory edited(int keptBefore, int keptAfter) {
    PreviousParse kept = sound == null ? null : sound.edited(keptBefore, keptAfter);
    return new ParseHistory(
        latest.edited(keptBefore, keptAfter),
        kept != null && kept.length() - kept.prefix() - kept.suffix() <= NEAR ? kept : null);
  }

  /**
   * Parses a source whose text is in the rope. Returns null if only a plain recovery can tell its
   * outcome, as where it is past a limit.
   */
  public @Nullable Outcome parse(SessionFactory sessions, Source source, Rope rope) {
    if (rope.length() > sessions.options().maxInputLength()) {
      return null;
    }
    // Errors that have lasted so long are likely to stay.
    boolean isLikelyWrong = this != NONE && !latest.isSound() && sound == null;
    Outcome outcome = isLikelyWrong ? null : reparse(sessions, source, rope);
    try {
      return outcome == null ? recover(sessions.session(source)) : outcome;
    } catch (ParseException | RecoveringReparser.CannotSkip fatal) {
      return null;
    }
  }

  /** Returns null if the text has an error. */
  private @Nullable Outcome reparse(SessionFactory sessions, Source source, Rope rope) {
    // A text that is new is all at hand, and all of it is read.
    Source head = this == NONE ? source : Sources.window(source, 0, Math.min(1, rope.length()));
    Reparser reparser =
        Reparser.of(sessions.session(head), source, rope, sound == null ? latest : sound);
    try {
      return reparser.run()
          ? new Outcome(reparser.result(), List.of(), new ParseHistory(reparser.finish(), null))
          : null;
    } catch (ParseException placedInAWindow) {
      return null;
    }
  }

  private Outcome recover(Session session) {
    ErrorList errors = new ErrorList(session.options().maxErrors());
    RecoveringReparser reparser =
        new RecoveringReparser(session, new TokenBuffer(new TokenEditor(session)), errors, latest);
    Object value = reparser.recover();
    if (!reparser.isAccepted()) {
      return new Outcome(value, errors.toList(), this);
    }
    PreviousParse parse = reparser.finish();
    PreviousParse lastSound = parse.isSound() ? null : latest.isSound() ? latest : sound;
    return new Outcome(value, errors.toList(), new ParseHistory(parse, lastSound));
  }
}
