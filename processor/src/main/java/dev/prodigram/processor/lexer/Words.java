package dev.prodigram.processor.lexer;

import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words of some regexes: their texts that hold no space, and can go on to none that does. */
final class Words {
  /** A state of the automaton at some index of {@link #bodies}. */
  private record Place(int automaton, int state) {}

  private final List<Dfa> bodies = new ArrayList<>();

  /** For each automaton, the states from which it can get to a space. */
  private final List<BitSet> spacious = new ArrayList<>();

  /** Most keywords lead to the same places, so they share one set. */
  private final Map<List<Object>, CodePoints> known = new HashMap<>();

  Words(List<Regex> regexes) {
    regexes.forEach(regex -> regex.branches().forEach(branch -> bodies.add(branch.body())));
    bodies.forEach(body -> spacious.add(statesBeforeASpace(body)));
  }

  /** The word characters that make a word of a text, given as one set for each code point. */
  CodePoints completing(List<CodePoints> text) {
    return next(text, true);
  }

  /** All code points with which the text can go on towards a word. */
  CodePoints continuing(List<CodePoints> text) {
    return next(text, false);
  }

  private CodePoints next(List<CodePoints> text, boolean toTheEnd) {
    List<Place> places = placesAfter(text);
    return known.computeIfAbsent(List.of(places, toTheEnd), key -> labels(places, toTheEnd));
  }

  private CodePoints labels(List<Place> places, boolean toTheEnd) {
    CodePoints labels = CodePoints.NONE;
    for (Place place : places) {
      for (Dfa.Edge edge : edgesFrom(place)) {
        if (!spacious.get(place.automaton()).get(edge.target())
            && (!toTheEnd || bodies.get(place.automaton()).accepts(edge.target()))) {
          labels = labels.union(edge.label());
        }
      }
    }
    return toTheEnd ? labels.wordPart() : labels;
  }

  private List<Place> placesAfter(List<CodePoints> text) {
    Set<Place> places = new LinkedHashSet<>();
    for (int automaton = 0; automaton < bodies.size(); automaton++) {
      places.add(new Place(automaton, 0));
    }
    for (CodePoints label : text) {
      Set<Place> next = new LinkedHashSet<>();
      for (Place place : places) {
        for (Dfa.Edge edge : edgesFrom(place)) {
          if (edge.label().meets(label) && !label.contains(' ')) {
            next.add(new Place(place.automaton(), edge.target()));
          }
        }
      }
      places = next;
    }
    return List.copyOf(places);
  }

  private List<Dfa.Edge> edgesFrom(Place place) {
    return bodies.get(place.automaton()).states().get(place.state()).edges();
  }

  private static BitSet statesBeforeASpace(Dfa body) {
    BitSet found = new BitSet();
    for (int count = -1; count < found.cardinality(); ) {
      count = found.cardinality();
      // States are numbered breadth first, so one pass from the end finds nearly all.
      for (int state = body.states().size() - 1; state >= 0; state--) {
        for (Dfa.Edge edge : body.states().get(state).edges()) {
          if (found.get(edge.target()) || edge.label().contains(' ')) {
            found.set(state);
          }
        }
      }
    }
    return found;
  }
}
