package dev.prodigram.processor.regex;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A set of code points, as sorted ranges that neither touch nor overlap. */
public record CodePoints(List<Range> ranges) {
  /** The code points from {@code first} to {@code last}, both included. */
  public record Range(int first, int last) {
    // A record's own methods are slow in a cold compiler, and a class can have 700 ranges.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Range range && range.first == first && range.last == last;
    }

    @Override
    public int hashCode() {
      return 31 * first + last;
    }
  }

  public static final CodePoints NONE = new CodePoints(List.of());
  public static final CodePoints ALL = range(0, Character.MAX_CODE_POINT);

  public static final CodePoints ASCII_LETTERS = range('A', 'Z').union(range('a', 'z'));

  public static CodePoints of(int... codePoints) {
    List<Range> ranges = new ArrayList<>();
    for (int codePoint : codePoints) {
      ranges.add(new Range(codePoint, codePoint));
    }
    return of(ranges);
  }

  /** The union of ranges that come in any order and may overlap. */
  public static CodePoints of(Collection<Range> ranges) {
    List<Range> sorted = new ArrayList<>(ranges);
    sorted.sort(Comparator.comparingInt(Range::first));
    List<Range> merged = new ArrayList<>();
    for (Range range : sorted) {
      int top = merged.size() - 1;
      if (top < 0 || merged.get(top).last() + 1 < range.first()) {
        merged.add(range);
      } else if (merged.get(top).last() < range.last()) {
        merged.set(top, new Range(merged.get(top).first(), range.last()));
      }
    }
    return new CodePoints(List.copyOf(merged));
  }

  /** The code points from {@code first} to {@code last}, both included. */
  public static CodePoints range(int first, int last) {
    return first > last ? NONE : new CodePoints(List.of(new Range(first, last)));
  }

  /** Letters, digits, marks and the underscore. Those of ASCII alone are quicker to list. */
  public static CodePoints wordCharacters(boolean onlyAscii) {
    return NamedClasses.of(onlyAscii ? "\\w" : NamedClasses.WORD, 0);
  }

  /** The members that are {@linkplain #wordCharacters word characters}. */
  public CodePoints wordPart() {
    return intersect(wordCharacters(ranges.stream().allMatch(range -> range.last < 128)));
  }

  public boolean isEmpty() {
    return ranges.isEmpty();
  }

  /** The least member of a set that is not empty. */
  public int first() {
    return ranges.get(0).first();
  }

  /** The members, in rising order. */
  public IntStream members() {
    return ranges.stream().flatMapToInt(range -> IntStream.rangeClosed(range.first, range.last));
  }

  /** Whether a code point is white space, in the widest sense. */
  public static boolean isSpace(int codePoint) {
    return Character.isWhitespace(codePoint)
        || Character.isSpaceChar(codePoint)
        || codePoint == 0x85;
  }

  public boolean meets(CodePoints other) {
    return !intersect(other).isEmpty();
  }

  public boolean contains(int codePoint) {
    int index = firstReaching(codePoint);
    return index < ranges.size() && ranges.get(index).first() <= codePoint;
  }

  public CodePoints union(CodePoints other) {
    List<Range> both = new ArrayList<>(ranges);
    both.addAll(other.ranges);
    return of(both);
  }

  public CodePoints intersect(CodePoints other) {
    if (ranges.size() > other.ranges.size()) {
      return other.intersect(this);
    }
    List<Range> shared = new ArrayList<>();
    for (Range mine : ranges) {
      for (int i = other.firstReaching(mine.first()); i < other.ranges.size(); i++) {
        Range theirs = other.ranges.get(i);
        if (theirs.first() > mine.last()) {
          break;
        }
        shared.add(
            new Range(
                Math.max(mine.first(), theirs.first()), Math.min(mine.last(), theirs.last())));
      }
    }
    return new CodePoints(List.copyOf(shared));
  }

  public CodePoints minus(CodePoints other) {
    return intersect(other.complement());
  }

  public CodePoints complement() {
    List<Range> gaps = new ArrayList<>();
    int next = 0;
    for (Range range : ranges) {
      if (next < range.first()) {
        gaps.add(new Range(next, range.first() - 1));
      }
      next = range.last() + 1;
    }
    if (next <= Character.MAX_CODE_POINT) {
      gaps.add(new Range(next, Character.MAX_CODE_POINT));
    }
    return new CodePoints(List.copyOf(gaps));
  }

  /** These code points in all their cases, as under the flags {@code (?iu)}. */
  public CodePoints ignoringCase() {
    return CaseFolding.unicode(this);
  }

  /** The index of the first range that ends at or after the code point. */
  private int firstReaching(int codePoint) {
    int low = 0;
    int high = ranges.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ranges.get(middle).last() < codePoint) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
