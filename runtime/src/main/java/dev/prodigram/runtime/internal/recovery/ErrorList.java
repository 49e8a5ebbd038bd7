package dev.prodigram.runtime.internal.recovery;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.internal.text.ErrorCode;
import dev.prodigram.runtime.internal.text.Failures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The errors of one recovery: one for each place, and no more than the limit. */
public final class ErrorList {
  private final SortedMap<Integer, ParseException> byOffset = new TreeMap<>();
  private final int limit;

  /** How many errors have been met, whether or not they are reported. */
  public int faults;

  public ErrorList(int limit) {
    this.limit = limit;
  }

  void add(ParseException error) {
    faults++;
    byOffset.putIfAbsent(error.span().start(), error);
    // One more than the limit is kept, to say where the report breaks off.
    if (byOffset.size() - 1 > limit) {
      byOffset.remove(byOffset.lastKey());
    }
  }

  /** The errors, and then one that has ended the parse. */
  public List<ParseException> endingWith(ParseException fatal) {
    List<ParseException> all = new ArrayList<>(toList());
    all.add(fatal);
    return Collections.unmodifiableList(all);
  }

  /** Whether one more would be past the limit, after that many repairs. */
  boolean isFull(int repairs) {
    return byOffset.size() >= limit || repairs / 2 > limit;
  }

  public List<ParseException> toList() {
    List<ParseException> all = new ArrayList<>(byOffset.values());
    if (all.size() > limit) {
      all.set(
          limit,
          Failures.limit(
              ErrorCode.TOO_MANY_ERRORS,
              limit,
              all.get(limit).span(),
              "there are more errors than "
                  + limit
                  + ", and those from here on are not reported. To allow more, use parser().withMaxErrors"));
    }
    return Collections.unmodifiableList(all);
  }
}
