package dev.prodigram.processor.report;

import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.notation.NotationException;
import dev.prodigram.processor.notation.NotationParser;
import dev.prodigram.processor.notation.Term;
import dev.prodigram.processor.report.Sections.Section;
import dev.prodigram.processor.report.Track.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lays one production out as it was written, with its options, lists and component names. */
final class Diagram {
  private final Lexicon lexicon;
  private final Sections sections;
  private final Production production;
  private final Member member;

  private Diagram(Lexicon lexicon, Sections sections, Production production, Member member) {
    this.lexicon = lexicon;
    this.sections = sections;
    this.production = production;
    this.member = member;
  }

  /** The parts in a row, which the page may break between. */
  static List<Track> of(
      Production production, Declarations declarations, Grammar grammar, Sections sections) {
    if (production.kind() == Production.Kind.TOKEN) {
      return List.of(token(sections.symbolsOf(production).iterator().next()));
    }
    Member member = declarations.productions().get(production.index()).member();
    try {
      Term body = NotationParser.parse(production.notation()).body();
      return new Diagram(grammar.lexicon(), sections, production, member)
          .tracks(body instanceof Term.Sequence sequence ? sequence.items() : List.of(body), false);
    } catch (NotationException e) {
      throw new IllegalStateException("the grammar was built from this notation", e);
    }
  }

  static Track link(Section section) {
    return Track.box(Kind.NONTERMINAL, section.name(), section.anchor());
  }

  private static Track token(Symbol token) {
    return Track.box(Kind.TOKEN, token.name(), "t" + token.index());
  }

  /** A separator lies on the way back, so its parts run from right to left. */
  private Track track(Term term, boolean backwards) {
    if (term instanceof Term.Sequence sequence) {
      List<Track> parts = new ArrayList<>(tracks(sequence.items(), backwards));
      if (backwards) {
        Collections.reverse(parts);
      }
      return Track.row(parts);
    }
    if (term instanceof Term.Choice choice) {
      return Track.choice(tracks(choice.alternatives(), backwards));
    }
    if (term instanceof Term.AnyOrder anyOrder) {
      return track(new Term.Sequence(anyOrder.parts()), backwards).captioned("in any order");
    }
    if (term instanceof Term.Touching touching) {
      return track(touching.body(), backwards).captioned("~ no gap before");
    }
    if (term instanceof Term.Option option) {
      return track(option.body(), backwards).optional();
    }
    if (term instanceof Term.Repeat repeat) {
      return repeat(repeat, backwards);
    }
    if (term instanceof Term.Labelled labelled) {
      Track body =
          labelled.body() instanceof Term.Name name
              ? symbol(name.text())
              : track(labelled.body(), backwards);
      return body.captioned(labelled.component());
    }
    if (term instanceof Term.Literal literal) {
      return Track.box(Kind.LITERAL, literal.text(), "");
    }
    if (term instanceof Term.InlineRegex regex) {
      return Track.box(Kind.TOKEN, "/" + regex.source() + "/", "");
    }
    String name = ((Term.Name) term).text();
    return member.components().stream()
        .filter(
            component ->
                component.name().equals(name) && production.kind() != Production.Kind.PASS_THROUGH)
        .findFirst()
        .map(component -> type(component.element()).captioned(name))
        .orElseGet(() -> symbol(name));
  }

  private List<Track> tracks(List<Term> terms, boolean backwards) {
    return terms.stream().map(term -> track(term, backwards)).toList();
  }

  private Track repeat(Term.Repeat repeat, boolean backwards) {
    Track separator = repeat.separator().map(it -> track(it, !backwards)).orElse(Track.NOTHING);
    Track list = track(repeat.body(), backwards).repeated(separator);
    Term.Count count = repeat.count();
    if (!count.equals(Term.Count.ANY)) {
      int most = count.most().orElse(0);
      list =
          list.captioned(
              count.least()
                  + (most == count.least() ? "" : most == 0 ? " or more" : " to " + most)
                  + " times");
    }
    if (!repeat.trailing()) {
      return list;
    }
    Track last = track(repeat.separator().orElseThrow(), backwards).optional();
    return Track.row(backwards ? List.of(last, list) : List.of(list, last));
  }

  private Track type(JavaType type) {
    return sections
        .find(type, production)
        .map(Diagram::link)
        .orElseGet(() -> Track.box(Kind.NONTERMINAL, type.toString(), ""));
  }

  private Track symbol(String written) {
    JavaType argument = member.typeArguments().get(written);
    if (argument != null) {
      return type(argument);
    }
    String name = written.substring(written.lastIndexOf('.') + 1);
    return sections
        .find(name, production)
        .map(Diagram::link)
        .or(
            () ->
                sections.symbolsOf(production).stream()
                    .filter(it -> isToken(it, name))
                    .findFirst()
                    .map(Diagram::token))
        .orElseGet(() -> Track.box(Kind.NONTERMINAL, written, ""));
  }

  private boolean isToken(Symbol symbol, String name) {
    return symbol instanceof Terminal terminal
        && (terminal.name().equals(name)
            || (lexicon.token(terminal).declared()
                && lexicon.token(terminal).origin().declaration().equals(name)));
  }
}
