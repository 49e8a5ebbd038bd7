package dev.prodigram.runtime.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How tokens and skipped text are spelled. Both are numbered as one sequence of kinds: first the
 * terminals, then the skips.
 */
public final class TokenTable {
  /** The terminal for the end of input. */
  public static final int END = 0;

  /** The name of the text that a grammar's {@code skip} matches. */
  public static final String SKIP = "skip";

  /** A look-around, whose automaton starts at {@code state}. */
  public record Guard(boolean behind, boolean negated, int state) {}

  /** One way to match a regex. */
  public record Branch(List<Guard> atStart, int state, List<Guard> atEnd) {}

  /** A kind that a regex spells. It does not match a text that is one of the reserved literals. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read for every token.
  public record Regex(
      int kind, Branch[] branches, boolean lazy, boolean hasCursor, BitSet reserved) {
    /** Whether any of these literals is reserved. */
    public boolean reserves(int[] literals) {
      for (int literal : literals) {
        if (reserved.get(literal)) {
          return true;
        }
      }
      return false;
    }
  }

  public final int terminals;
  public final String[] names;
  public final Automata automata;

  /** Where the automaton of all literals starts. Its accepting cells index {@link #endings}. */
  public final int literals;

  public final int[][] endings;

  /** By terminal: the classes of characters that a keyword does not match before. */
  public final BitSet[] boundaries;

  /** By terminal: whether its match can hide another's. */
  public final boolean[] shadowing;

  /** By terminal: the classes of first characters at which it beats longer skipped text. */
  public final BitSet[] claims;

  /** By terminal: the skips that beat it in a tie, as the comment {@code REM} beats a name. */
  public final BitSet[] yields;

  /** The terminals that begin like a comment, and can begin a line of an indented text. */
  public final BitSet lineStarters;

  /** By terminal: those that it ties with and beats by rank alone, in rival readings of a fork. */
  public final BitSet[] peers;

  /** Tokens by rank, and then skips. */
  final List<Regex> regexes = new ArrayList<>();

  final List<Comment> forms = new ArrayList<>();

  /** By class of the first character: the regexes that may match, tokens by rank and then skips. */
  public final Regex[][] candidates;

  /** The regexes that may match at the end of input. */
  public final Regex[] empties;

  /** By class of the first character: the comments that may open, longest opening first. */
  public final Comment[][] comments;

  /** The ASCII characters that are always skipped by themselves, and that start nothing else. */
  public final boolean[] blanks = new boolean[Automata.ASCII];

  public final boolean hasCursor;

  /** The terminals that only the user's own lexer can supply. */
  public final BitSet external;

  /** The kinds whose value is not made from their text: those, and the ones with a cursor. */
  public final BitSet bringValues = new BitSet();

  public final @Nullable LayoutTable layout;

  TokenTable(PackedNumbers in, int format) {
    terminals = in.next();
    names = new String[in.next()];
    for (int kind = 0; kind < names.length; kind++) {
      names[kind] = in.string();
    }
    automata = new Automata(in);
    literals = automata.state(in);
    endings = new int[in.next()][];
    for (int i = 0; i < endings.length; i++) {
      endings[i] = in.array();
    }
    boundaries = new BitSet[terminals];
    shadowing = new boolean[terminals];
    for (int token = 0; token < terminals; token++) {
      boundaries[token] = in.set();
      shadowing[token] = in.flag();
    }
    boolean anyCursor = false;
    for (int count = in.next(); count > 0; count--) {
      Regex regex = new Regex(in.next(), branches(in), in.flag(), in.flag(), in.set());
      regexes.add(regex);
      anyCursor |= regex.hasCursor();
      bringValues.set(regex.kind(), regex.hasCursor());
    }
    hasCursor = anyCursor;
    for (int count = in.next(); count > 0; count--) {
      forms.add(Comment.read(in, format, automata));
    }
    for (int blank : in.rising()) {
      blanks[blank] = true;
    }
    external = in.set();
    bringValues.or(external);
    layout = LayoutTable.read(in);
    claims = sparseSets(in, format);
    yields = sparseSets(in, format);
    lineStarters = format > 1 ? in.set() : new BitSet();
    peers = sparseSets(in, format);
    empties = startingWith(0);
    candidates = new Regex[automata.width][];
    comments = new Comment[automata.width][];
    for (int first = 1; first < automata.width; first++) {
      candidates[first] = startingWith(first);
      comments[first] = openingWith(first);
    }
  }

  /** Whether a terminal is one of those that {@code @Indentation} adds. */
  public boolean isLayout(int kind) {
    return layout != null
        && kind != END
        && (kind == layout.newline() || kind == layout.indent() || kind == layout.dedent());
  }

  /** Of two tokens that match the same text, the one with the lower rank wins. */
  public int rank(int token) {
    int rank = regexes.size() - 1;
    while (rank >= 0 && regexes.get(rank).kind() != token) {
      rank--;
    }
    return token == END ? regexes.size() : rank;
  }

  /** How many characters a look-behind may read, or the limit if that is more. */
  public int reachBehind(int limit) {
    Set<Integer> states =
        regexes.stream()
            .flatMap(regex -> Stream.of(regex.branches()))
            .flatMap(branch -> Stream.concat(branch.atStart().stream(), branch.atEnd().stream()))
            .filter(Guard::behind)
            .map(Guard::state)
            .collect(Collectors.toSet());
    int reach = 0;
    for (;
        !states.isEmpty() && reach < limit;
        reach += Character.charCount(Character.MAX_CODE_POINT)) {
      states =
          states.stream()
              .flatMap(
                  state -> Arrays.stream(automata.cells, state + 1, state + automata.width).boxed())
              .filter(state -> state != 0)
              .collect(Collectors.toSet());
    }
    return Math.min(reach, limit);
  }

  /** The index into {@link #endings} of the literals that are spelled just so. */
  public int literalCell(String text, int from, int to) {
    int state = literals;
    for (int at = from; at < to; at = text.offsetByCodePoints(at, 1)) {
      state = automata.next(state, text.codePointAt(at));
    }
    return automata.cells[state];
  }

  /** The literals that more characters can lead to from a state of their automaton. */
  public BitSet literalsPast(int from) {
    BitSet found = new BitSet();
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> pending = new ArrayDeque<>(List.of(from));
    while (!pending.isEmpty()) {
      int state = pending.pop();
      for (int cell = state + 1; cell < state + automata.width; cell++) {
        int next = automata.cells[cell];
        if (next != 0 && seen.add(next)) {
          pending.push(next);
          for (int literal : endings[automata.cells[next]]) {
            found.set(literal);
          }
        }
      }
    }
    return found;
  }

  /** A set for each terminal, of which only those with members are written. Format 1 has none. */
  private BitSet[] sparseSets(PackedNumbers in, int format) {
    BitSet[] sets = new BitSet[terminals];
    Arrays.fill(sets, new BitSet());
    for (int count = format > 1 ? in.next() : 0; count > 0; count--) {
      sets[in.next()] = in.set();
    }
    return sets;
  }

  private Branch[] branches(PackedNumbers in) {
    Branch[] branches = new Branch[in.next()];
    for (int i = 0; i < branches.length; i++) {
      branches[i] = new Branch(guards(in), automata.state(in), guards(in));
    }
    return branches;
  }

  private List<Guard> guards(PackedNumbers in) {
    List<Guard> guards = new ArrayList<>();
    for (int count = in.next(); count > 0; count--) {
      guards.add(new Guard(in.flag(), in.flag(), automata.state(in)));
    }
    return guards;
  }

  private Regex[] startingWith(int characterClass) {
    List<Regex> found = new ArrayList<>();
    for (Regex regex : regexes) {
      for (Branch branch : regex.branches()) {
        if (automata.cells[branch.state()] != 0
            || automata.cells[branch.state() + characterClass] != 0) {
          found.add(regex);
          break;
        }
      }
    }
    return found.toArray(new Regex[0]);
  }

  private Comment[] openingWith(int characterClass) {
    List<Comment> found = new ArrayList<>();
    for (Comment form : forms) {
      if (form.firsts().get(characterClass)) {
        found.add(form);
      }
    }
    return found.toArray(new Comment[0]);
  }
}
