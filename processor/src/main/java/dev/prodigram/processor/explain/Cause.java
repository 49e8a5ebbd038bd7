package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.problem.Range;
import java.util.List;

/** Why a text has two readings. */
sealed interface Cause {
  /** The production on which to report it. */
  Production culprit();

  /** Operators have no level, or one has no associativity. */
  record Unranked(Production culprit, List<Operator> operators) implements Cause {}

  /** Operators on different levels go on with the same token, so it cannot settle anything. */
  record SharedSign(Production culprit, Production other, Terminal token) implements Cause {}

  /** A closing part can go to an inner or an outer {@code culprit}. */
  record Dangling(Production culprit, String word) implements Cause {}

  /** The production ends with an operand, and an operator can apply to that or to the whole. */
  record OpenEnd(Production culprit, Production operator, String word) implements Cause {}

  /** Two productions match the same text. */
  record Twins(Production other, Production culprit, String text) implements Cause {}

  /**
   * An item of a list in {@code outer} ends with a list, or an optional part, of {@code culprit}.
   */
  record ListOfLists(Production outer, Production culprit, String word) implements Cause {}

  /** An item of a list in {@code outer} can be empty. */
  record EmptyItem(Production outer, Production culprit) implements Cause {}

  /** The text can go to either of two parts, each of which can be left out. */
  record OptionalParts(Production culprit, String text) implements Cause {}

  /** Productions, each holding nothing but the next, lead back to the first. */
  record Cycle(Production culprit, List<Production> chain) implements Cause {}

  /** A word can be the end of {@code inner} or the start of what follows it in {@code culprit}. */
  record Boundary(Production culprit, Production inner, String word) implements Cause {}

  /** The production lists one alternative twice; the range is that of the second. */
  record Repeated(Production culprit, Range range) implements Cause {}

  /** None of the usual causes: the production matches the text in two ways. */
  record Division(Production culprit, String text) implements Cause {}
}
