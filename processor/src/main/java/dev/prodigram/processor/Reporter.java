package dev.prodigram.processor;

import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.processor.reader.GrammarReader.Reading;
import dev.prodigram.processor.reader.Places;
import dev.prodigram.processor.reader.Places.Place;
import dev.prodigram.processor.reader.Provenance;
import dev.prodigram.processor.reader.Strays;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Gives problems to the compiler. Grammars can share types, so each message is given once, and
 * nothing is called unused that another grammar uses.
 */
final class Reporter {
  /** The subject is what the problem is about, which for a library is not its place. */
  private record Message(Place place, Element subject, Problem problem) {
    List<Object> key() {
      return List.of(subject, problem.message());
    }

    List<Object> site() {
      return List.of(subject, problem.code());
    }

    Message with(String line) {
      return new Message(place, subject, problem.withLine(line));
    }

    boolean isConflict() {
      return problem.code() == Code.AMBIGUOUS_GRAMMAR
          || problem.code() == Code.CONFLICT
          || problem.code() == Code.TOKEN_OVERLAP;
    }
  }

  private record Report(Reading reading, List<Message> messages) {
    String name() {
      return reading.header().type().simpleName();
    }

    boolean isSound() {
      return messages.stream().allMatch(message -> message.problem().code().isWarning())
          && reading.declarations().isPresent();
    }

    boolean holds(Message message) {
      Element element = message.place().element();
      return reading
          .types()
          .contains(element instanceof TypeElement ? element : element.getEnclosingElement());
    }
  }

  private final Provenance provenance;
  private final MessageQueue queue;
  private final List<Report> round = new ArrayList<>();

  Reporter(Provenance provenance, MessageQueue queue) {
    this.provenance = provenance;
    this.queue = queue;
  }

  void add(Reading reading, Problems problems) {
    List<Message> messages = new ArrayList<>();
    for (Problem problem : problems.toList()) {
      Place place = reading.places().find(problem.origin());
      if (problem.code().isWarning()
          && (problems.hasErrors()
              || Places.isQuiet(place.element(), problem.code())
              || !provenance.isOwn(place.element()))) {
        continue;
      }
      // A library has no line to point at, so its problems go on the grammar.
      messages.add(
          provenance.isOwn(place.element())
              ? new Message(place, place.element(), problem)
              : new Message(
                      reading.places().find(reading.header().origin()), place.element(), problem)
                  .with(
                      "in the compiled "
                          + problem.origin().declaration()
                          + " of "
                          + place.holder()));
    }
    round.add(new Report(reading, messages));
  }

  /** Prints what was added since the last call. */
  void flush() {
    Set<List<Object>> printed = new HashSet<>();
    // Each grammar finds its own example of a conflict that they share.
    Set<List<Object>> conflicts = new HashSet<>();
    for (Report report : round) {
      for (Message message : report.messages()) {
        boolean isWarning = message.problem().code().isWarning();
        boolean isUnused = message.problem().code() == Code.UNUSED;
        if ((!isUnused || round.stream().allMatch(other -> agrees(other, message)))
            && !conflicts.contains(message.site())
            && printed.add(message.key())) {
          print(isWarning ? message : withContext(message, report));
        }
      }
      report.messages().stream()
          .filter(Message::isConflict)
          .forEach(message -> conflicts.add(message.site()));
    }
    round.clear();
  }

  /**
   * An annotation that is right in one grammar can be wrong in another, which the error must name.
   */
  private Message withContext(Message error, Report owner) {
    return round.stream()
        .filter(other -> other.isSound() && other.holds(error))
        .findFirst()
        .map(
            other ->
                error.with(
                    "This is so in the grammar "
                        + owner.name()
                        + ", but not in "
                        + other.name()
                        + "."))
        .orElse(error);
  }

  private static boolean agrees(Report report, Message warning) {
    return !report.holds(warning)
        || report.messages().stream().anyMatch(message -> message.key().equals(warning.key()));
  }

  void print(Strays.Stray stray) {
    print(new Message(stray.place(), stray.place().element(), stray.problem()));
  }

  private void print(Message message) {
    queue.add(message.problem(), message.place());
  }
}
