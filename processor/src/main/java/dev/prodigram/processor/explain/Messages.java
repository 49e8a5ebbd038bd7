package dev.prodigram.processor.explain;

import static dev.prodigram.processor.explain.Names.quote;

import dev.prodigram.processor.explain.search.Example;
import dev.prodigram.processor.explain.search.Parse;
import dev.prodigram.processor.explain.search.Text;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.Capture;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The catalogue of everything said about conflicts. It speaks of the user's grammar only. */
final class Messages {
  private static final int MAX_LISTED = 6;

  private static final String MAY_BE_UNAMBIGUOUS =
      "No text with two readings was found, so the grammar may be unambiguous.";

  private static final String DECIDE_LATER =
      "Rewrite it so that both begin with the same parts and differ later, or so that an earlier"
          + " token tells them apart.";

  /** What is wrong, and what to do about it when no fix has been seen to work. */
  private record Lesson(String cause, String advice) {}

  private final ToIntFunction<Rule> priority;
  private final Origin grammar;
  private final Dialect dialect;
  private final Names names;
  private final Layout layout;
  private final Advice advice;

  Messages(Resolution resolution, Optional<Semantics> semantics, Dialect dialect) {
    this.grammar = resolution.written().origin();
    this.dialect = dialect;
    priority = resolution::priority;
    names = new Names(resolution.written());
    layout = new Layout(semantics, names);
    advice = new Advice(names, dialect);
  }

  Problem problem(Finding finding) {
    return told(finding).fixedBy(advice.fixes(finding.remedies()));
  }

  private Problem told(Finding finding) {
    if (finding instanceof Finding.Ambiguity ambiguity) {
      return ambiguity(ambiguity);
    }
    if (finding instanceof Finding.Undecided undecided) {
      return undecided(undecided);
    }
    if (finding instanceof Finding.Captured it) {
      return captured(it.capture(), it.text());
    }
    if (finding instanceof Finding.Unillustrated it) {
      String headline =
          "Seeing %s is not enough to tell %s"
              .formatted(it.token().name(), question(it.ending(), it.rival(), false));
      return problem(
          Code.CONFLICT,
          it.ending(),
          it.token(),
          List.of(headline, MAY_BE_UNAMBIGUOUS, waysOut(it.remedies())));
    }
    String headline =
        "The grammar has further conflicts, with up to %s causes; fix the others to see them"
            .formatted(((Finding.Overflow) finding).groups());
    return new Problem(Code.CONFLICT, grammar, headline);
  }

  /** A problem in a production, at the token if that is written there. */
  private Problem problem(Code code, Production culprit, Terminal token, List<String> lines) {
    Problem problem = new Problem(code, culprit.origin(), String.join("\n  ", lines));
    boolean isWritten =
        culprit.kind() == Production.Kind.NODE || culprit.kind() == Production.Kind.PASS_THROUGH;
    return isWritten && dialect != Dialect.YACC_FILE
        ? problem.at(new NotationText(culprit).rangeOf(names.of(token)))
        : problem;
  }

  private Problem ambiguity(Finding.Ambiguity ambiguity) {
    Text text = ambiguity.contrast().first().text();
    String subject = text.toString().isEmpty() ? "The empty text" : quote(text.toString());
    List<String> lines = new ArrayList<>();
    lines.add((text.isReal() ? subject : "The tokens " + text) + " can be read in two ways");
    lines.addAll(layout.readings(ambiguity.contrast()));
    Lesson lesson = lesson(ambiguity.cause());
    List<String> remedies = advice.choosing(ambiguity.remedies());
    // For operators the trees say it all, so the fix comes at once.
    if (ambiguity.cause() instanceof Cause.Unranked && !remedies.isEmpty()) {
      lines.addAll(remedies);
      lines.add(lesson.cause());
    } else {
      lines.add(lesson.cause());
      // A priority leaves the ambiguity in the language, so the way to be rid of it comes first.
      if (remedies.isEmpty()
          || ambiguity.remedies().get(0).changes().get(0) instanceof Change.Fork) {
        lines.add(lesson.advice());
      }
      lines.addAll(remedies);
    }
    tie(ambiguity.contrast().example()).ifPresent(lines::add);
    if (!text.isReal()) {
      lines.add(
          "No text was found that is lexed as these tokens, so the grammar may be unambiguous.");
    }
    Problem problem =
        problem(
            text.isReal() ? Code.AMBIGUOUS_GRAMMAR : Code.CONFLICT,
            ambiguity.cause().culprit(),
            ambiguity.contrast().example().dispute().lookahead(),
            lines);
    return ambiguity.cause() instanceof Cause.Repeated it ? problem.at(it.range()) : problem;
  }

  /** Says why the priorities that the user gave do not choose, if they come out even. */
  private Optional<String> tie(Example example) {
    Parse first = example.first().parse();
    Parse second = example.second().parse();
    ToIntFunction<Rule> counted = rule -> priority.applyAsInt(rule) == 0 ? 0 : 1;
    return first.weight(counted) + second.weight(counted) > 0
            && first.weight(priority) == second.weight(priority)
        ? Optional.of(
            "Priorities add up over a whole reading, and here both come to %s."
                .formatted(first.weight(priority)))
        : Optional.empty();
  }

  private Lesson lesson(Cause cause) {
    String culprit = names.of(cause.culprit());
    if (cause instanceof Cause.Unranked it) {
      return new Lesson(
          unranked(it),
          "Give each level of operators a rule of its own, whose operands are the next tighter.");
    }
    if (cause instanceof Cause.SharedSign it) {
      return new Lesson(
          "%s and %s both go on with %s but are on different levels, so @Precedence cannot decide there."
              .formatted(names.of(it.other()), culprit, names.of(it.token())),
          "Give the first part of %s a type that has no looser operators.".formatted(culprit));
    }
    if (cause instanceof Cause.Dangling it) {
      return new Lesson(
          "%s can belong to the inner %s or to the outer one.".formatted(quote(it.word()), culprit),
          "End it with a closing token, so that the inner one is plainly over.");
    }
    if (cause instanceof Cause.OpenEnd it) {
      return new Lesson(
          "Nothing marks where %s ends: the %s of %s can apply to its last part or to all of it."
              .formatted(culprit, quote(it.word()), names.of(it.operator())),
          "End it with a closing token, or give its last part a type that has no such operators.");
    }
    if (cause instanceof Cause.Twins it) {
      String other = names.of(it.other());
      String both = other.equals(culprit) ? "Two productions of " : other + " and ";
      return new Lesson(
          "%s%s both match %s.".formatted(both, culprit, quote(it.text())),
          "Change one of them so that no text matches both, or merge them into one.");
    }
    if (cause instanceof Cause.ListOfLists it) {
      return new Lesson(
          "Nothing marks where an item of the list in %s ends: %s can continue %s or begin the next item."
              .formatted(
                  names.of(it.outer()),
                  quote(it.word()),
                  it.outer().equals(it.culprit()) ? "one item" : culprit),
          "Put a separator between the items, or end each with a token of its own.");
    }
    if (cause instanceof Cause.EmptyItem it) {
      return new Lesson(
          "%s repeats %s, which can be empty, so nothing says how many there are."
              .formatted(
                  names.of(it.outer()), it.outer().equals(it.culprit()) ? "a part" : culprit),
          "Make each item hold at least one token, and let the list be empty instead.");
    }
    if (cause instanceof Cause.OptionalParts it) {
      return new Lesson(
          "%s has parts that can be left out, and %s does not show which of them is there."
              .formatted(culprit, quote(it.text())),
          "Begin one part with a token of its own, or allow the later only after the earlier, as in (a b?)?.");
    }
    if (cause instanceof Cause.Cycle it) {
      List<String> others =
          it.chain().stream().filter(link -> !link.equals(it.culprit())).map(names::of).toList();
      return new Lesson(
          "%s can hold itself%s with no token added, so it can be nested any number of times."
              .formatted(culprit, others.isEmpty() ? "" : ", through " + list(others) + ","),
          "Make it match at least one token of its own.");
    }
    if (cause instanceof Cause.Repeated it) {
      Range range = it.range();
      return new Lesson(
          "%s has the alternative %s twice."
              .formatted(culprit, quote(range.string().substring(range.from(), range.to()))),
          "Remove one, or correct it if another was meant.");
    }
    if (cause instanceof Cause.Boundary it) {
      return new Lesson(
          "In %s, %s can continue %s or begin what follows it."
              .formatted(culprit, quote(it.word()), names.of(it.inner())),
          "Put a token between the two, or begin them with different tokens.");
    }
    return new Lesson(
        "%s matches %s in two ways.".formatted(culprit, quote(((Cause.Division) cause).text())),
        "Remove the overlap between its alternatives, or put a token between its parts.");
  }

  private String unranked(Cause.Unranked cause) {
    List<Operator> operators = cause.operators();
    if (operators.size() > 1) {
      List<String> all =
          operators.stream()
              .sorted(Comparator.comparing(it -> it.form() != Operator.Form.INFIX))
              .map(this::describe)
              .distinct()
              .toList();
      return "Nothing says how tightly %s bind%s. Order the levels from loosest to tightest."
          .formatted(
              list(all),
              names.hasNamesakes(cause.culprit()) ? ", as in " + names.of(cause.culprit()) : "");
    }
    Operator operator = operators.get(0);
    String subject =
        operator.token().isPresent()
            ? describe(operator) + " in " + names.of(operator.production())
            : names.of(operator.production());
    return operator.form() == Operator.Form.INFIX
        ? "Nothing says how tightly %s binds, or whether a chain of it groups to the left or the right."
            .formatted(subject)
        : "Nothing says how tightly %s binds.".formatted(subject);
  }

  private String describe(Operator operator) {
    boolean isPrefix = operator.form() == Operator.Form.PREFIX && operator.token().isPresent();
    return (isPrefix ? "prefix " : "") + names.of(operator);
  }

  private String waysOut(List<Remedy> forks) {
    return DECIDE_LATER + advice.forking(forks).map(it -> "\n  " + it).orElse("");
  }

  private Problem undecided(Finding.Undecided undecided) {
    Contrast contrast = undecided.contrast();
    Text text = contrast.first().text();
    int position = contrast.position();
    String place = position == 0 ? "At the start" : "After " + quote(text.slice(0, position));
    String next = position < text.size() ? quote(text.words().get(position)) : "the end of input";
    List<String> lines = new ArrayList<>();
    lines.add("%s, seeing %s is not enough to tell %s".formatted(place, next, question(contrast)));
    lines.addAll(layout.continuations(contrast));
    lines.add(MAY_BE_UNAMBIGUOUS);
    lines.add(waysOut(undecided.remedies()));
    return problem(
        Code.CONFLICT, contrast.ending(), contrast.example().dispute().lookahead(), lines);
  }

  private Problem captured(Capture capture, Optional<Text> text) {
    String token = names.of(capture.overruling().token());
    String loser = names.of(capture.loser().rule().production());
    String ending = names.of(capture.overruling().rule().production());
    String headline =
        "%s cannot be read, because @Precedence takes the %s of %s for the operator of %s"
            .formatted(
                text.map(it -> quote(it.toString())).orElse("Some valid text"),
                token,
                loser,
                names.of(capture.operator()));
    String cause =
        "After the last operand of %s, one token cannot show whether that operand goes on."
            .formatted(ending);
    String remedy =
        "Use another token in %s, or give the part before its %s a type or rule that leaves out %s."
            .formatted(loser, token, ending);
    return problem(
        Code.CONFLICT,
        capture.loser().rule().production(),
        capture.overruling().token(),
        List.of(headline, cause, remedy));
  }

  private String question(Contrast contrast) {
    Tree first = contrast.first().mover();
    Tree second = contrast.second().mover();
    if (contrast.ending().equals(contrast.rival())
        && !contrast.secondTakesToken()
        && !contrast.differOnlyLater()
        && !first.isHelper()
        && !second.isHelper()
        && !first.symbol.equals(second.symbol)) {
      return "whether %s stands here as %s or as %s"
          .formatted(names.of(contrast.ending()), first.symbol.name(), second.symbol.name());
    }
    return question(contrast.ending(), contrast.rival(), contrast.secondTakesToken());
  }

  private String question(Production ending, Production rival, boolean rivalGoesOn) {
    if (!ending.equals(rival)) {
      return "whether this is " + names.of(ending) + " or " + names.of(rival);
    }
    return rivalGoesOn
        ? "whether " + names.of(ending) + " goes on"
        : "which part of " + names.of(ending) + " this is";
  }

  private static String list(List<String> items) {
    int shown = items.size() > MAX_LISTED ? MAX_LISTED - 1 : items.size() - 1;
    String last = shown == items.size() - 1 ? items.get(shown) : items.size() - shown + " more";
    return shown == 0 ? last : String.join(", ", items.subList(0, shown)) + " and " + last;
  }
}
