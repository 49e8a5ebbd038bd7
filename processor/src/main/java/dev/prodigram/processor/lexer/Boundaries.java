package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds where keywords end. A literal that ends in a word character does not match before another
 * one, if the two together match a regex token that cannot hold a space.
 */
final class Boundaries {
  /** A state of the automaton at some index of {@link #words}. */
  private record Place(int automaton, int state) {}

  private final List<Dfa> words = new ArrayList<>();

  /** Most keywords lead to the same places, so they share one set. */
  private final Map<List<Place>, CodePoints> known = new HashMap<>();

  private Boundaries() {}

  static Map<Terminal, CodePoints> of(Spellings spellings) {
    Boundaries finder = new Boundaries();
    for (Terminal token : spellings.regexTokens()) {
      List<Dfa> bodies =
          spellings.regex(token).branches().stream().map(Regex.Branch::body).toList();
      if (bodies.stream().noneMatch(Boundaries::canHoldSpace)) {
        finder.words.addAll(bodies);
      }
    }
    Map<Terminal, CodePoints> boundaries = new LinkedHashMap<>();
    for (Terminal token : spellings.all()) {
      if (spellings.lexicon().token(token).spelling() instanceof Lexicon.Literal literal
          && endsInAWordCharacter(literal.text())) {
        List<Place> places = finder.placesAfter(spellings.regex(token).branches().get(0).body());
        CodePoints boundary = finder.known.computeIfAbsent(places, finder::completing);
        if (!boundary.isEmpty()) {
          boundaries.put(token, boundary);
        }
      }
    }
    return Collections.unmodifiableMap(boundaries);
  }

  /** Where the words' automata are after any case of the literal that a chain of states spells. */
  private List<Place> placesAfter(Dfa chain) {
    Set<Place> places = new LinkedHashSet<>();
    for (int automaton = 0; automaton < words.size(); automaton++) {
      places.add(new Place(automaton, 0));
    }
    for (Dfa.State link : chain.states().subList(0, chain.states().size() - 1)) {
      Set<Place> next = new LinkedHashSet<>();
      for (Place place : places) {
        for (Dfa.Edge edge : edgesFrom(place)) {
          if (!edge.label().intersect(link.edges().get(0).label()).isEmpty()) {
            next.add(new Place(place.automaton(), edge.target()));
          }
        }
      }
      places = next;
    }
    return List.copyOf(places);
  }

  /** The word characters that complete a match from one of these places. */
  private CodePoints completing(List<Place> places) {
    CodePoints completing = CodePoints.NONE;
    for (Place place : places) {
      for (Dfa.Edge edge : edgesFrom(place)) {
        if (words.get(place.automaton()).accepts(edge.target())) {
          completing = completing.union(edge.label());
        }
      }
    }
    boolean ascii = completing.ranges().stream().allMatch(range -> range.last() < 128);
    return completing.intersect(CodePoints.wordCharacters(ascii));
  }

  private List<Dfa.Edge> edgesFrom(Place place) {
    return words.get(place.automaton()).states().get(place.state()).edges();
  }

  private static boolean canHoldSpace(Dfa body) {
    return IntStream.range(0, body.states().size()).anyMatch(s -> body.step(s, ' ') != Dfa.DEAD);
  }

  private static boolean endsInAWordCharacter(String text) {
    int last = text.codePointBefore(text.length());
    return CodePoints.wordCharacters(last < 128).contains(last);
  }
}
