package dev.prodigram.processor.lookahead;

import java.util.function.BooleanSupplier;

/** Shares a fixed number of steps among questions, so that every machine gives the same answers. */
final class Budget {
  private static final long STEPS_PER_QUESTION = 400_000;
  private static final long STEPS_PER_HURRIED_QUESTION = 10_000;
  private static final long STEPS_IN_ALL = 12_000_000;

  private static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  private long stepsPerQuestion = STEPS_PER_QUESTION;
  private long spent;
  private long limit;

  /** The answer, or false if finding it takes too many steps. */
  boolean ask(BooleanSupplier question) {
    return ask(question, stepsPerQuestion);
  }

  boolean askBriefly(BooleanSupplier question) {
    return ask(question, STEPS_PER_HURRIED_QUESTION);
  }

  private boolean ask(BooleanSupplier question, long steps) {
    limit = Math.min(spent + steps, STEPS_IN_ALL);
    try {
      return question.getAsBoolean();
    } catch (Exhausted e) {
      return false;
    }
  }

  /** Takes a step of the question being asked, or gives that up. */
  void step() {
    if (spent == limit) {
      throw new Exhausted();
    }
    spent++;
  }

  /** Allows each further question only a few steps. */
  void hurry() {
    stepsPerQuestion = STEPS_PER_HURRIED_QUESTION;
  }
}
