package dev.prodigram.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The errors of one recovery: one for each place, and no more than the limit. */
final class Errors {
  private final SortedMap<Integer, ParseException> byOffset = new TreeMap<>();
  private final int limit;
  private @Nullable ParseException fatal;

  Errors(int limit) {
    this.limit = limit;
  }

  void add(ParseException error) {
    byOffset.putIfAbsent(error.span().start(), error);
    // One more than the limit is kept, to say where the report breaks off.
    if (byOffset.size() - 1 > limit) {
      byOffset.remove(byOffset.lastKey());
    }
  }

  /** Adds the error that has ended the parse. */
  void end(ParseException error) {
    fatal = error;
  }

  /** Whether one more would be past the limit, after that many repairs. */
  boolean isFull(int repairs) {
    return byOffset.size() >= limit || repairs / 2 > limit;
  }

  List<ParseException> toList() {
    List<ParseException> all = new ArrayList<>(byOffset.values());
    if (all.size() > limit) {
      all.set(
          limit,
          new LimitException(
              all.get(limit).span(),
              "there are more than "
                  + limit
                  + " errors, and those from here on are not reported. To allow more, use parser().withMaxErrors"));
    }
    if (fatal != null) {
      all.add(fatal);
    }
    return Collections.unmodifiableList(all);
  }
}
