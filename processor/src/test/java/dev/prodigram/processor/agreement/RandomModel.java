package dev.prodigram.processor.agreement;

import dev.prodigram.processor.agreement.Model.Alternative;
import dev.prodigram.processor.agreement.Model.Component;
import dev.prodigram.processor.agreement.Model.Form;
import dev.prodigram.processor.agreement.Model.Kind;
import dev.prodigram.processor.agreement.Model.Nonterminal;
import dev.prodigram.processor.agreement.Model.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * Makes a grammar whose nonterminals are all reachable and productive, and that often has no
 * conflict.
 */
final class RandomModel {
  private static final List<Form> FORMS =
      List.of(
          Form.INTERFACE,
          Form.INTERFACE,
          Form.INTERFACE,
          Form.INTERFACE,
          Form.RULE,
          Form.RULE,
          Form.INT,
          Form.LONG,
          Form.DOUBLE,
          Form.ENUM,
          Form.ENUM,
          Form.ENUM);

  final Random random;
  private final Map<String, Nonterminal> nonterminals = new LinkedHashMap<>();
  private final List<Nonterminal> productive = new ArrayList<>();
  private final Set<Word> words = new LinkedHashSet<>();
  private final List<Word> signs = new ArrayList<>(Word.LITERALS);
  private final List<Word> deck = new ArrayList<>();
  private final int size;
  private int names;

  private RandomModel(Random random) {
    this.random = random;
    this.size = 1 + random.nextInt(5);
  }

  static Model of(String name, Random random) {
    RandomModel maker = new RandomModel(random);
    maker.create(maker.pick(FORMS.subList(0, FORMS.indexOf(Form.ENUM))));
    return new Model(
        name, maker.nonterminals, maker.words, random.nextInt(4) == 0, random.nextInt(3) == 0);
  }

  <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  /** A literal, most often one that the grammar has not used yet. */
  Word literal() {
    if (deck.isEmpty()) {
      deck.addAll(signs);
      Collections.shuffle(deck, random);
    }
    return use(random.nextInt(10) == 0 ? pick(signs) : deck.remove(0));
  }

  /** A literal for one operator alone. Levels would decide against its other uses too. */
  private Word operator() {
    List<Word> unused = signs.stream().filter(sign -> !words.contains(sign)).toList();
    Word operator = unused.size() < 2 ? Word.literal("%" + names++ + "%") : pick(unused);
    signs.remove(operator);
    deck.remove(operator);
    return use(operator);
  }

  Word use(Word word) {
    words.add(word);
    return word;
  }

  /** A nonterminal to mention, or nothing if there is none that is known to end. */
  Optional<Nonterminal> mention(boolean mayRecurse) {
    if (nonterminals.size() < size && random.nextInt(3) > 0) {
      return Optional.of(create(pick(FORMS)));
    }
    List<Nonterminal> known = mayRecurse ? List.copyOf(nonterminals.values()) : productive;
    return known.isEmpty() ? Optional.empty() : Optional.of(pick(known));
  }

  private Nonterminal create(Form form) {
    Nonterminal made =
        new Nonterminal(
            (form == Form.INTERFACE || form == Form.ENUM ? "Type" : "rule") + names++,
            form,
            new ArrayList<>(),
            new ArrayList<>());
    nonterminals.put(made.name(), made);
    boolean hasOperators = form == Form.INTERFACE && random.nextInt(3) == 0;
    for (int i = random.nextInt(3); i >= 0; i--) {
      made.alternatives().add(alternative(made, hasOperators));
      productive.add(made);
    }
    for (int level = 1; hasOperators && (level == 1 || random.nextInt(6) >= level); level++) {
      addLevel(made, level);
    }
    return made;
  }

  private Alternative alternative(Nonterminal owner, boolean isOperand) {
    boolean mayRecurse = !owner.alternatives().isEmpty();
    if (owner.form() == Form.ENUM) {
      Part body =
          random.nextInt(3) > 0
              ? sign()
              : new Part.Sequence(
                  List.of(sign(), random.nextBoolean() ? sign() : new Part.Option(sign())));
      return new Alternative("C" + names++, Kind.CONSTANT, body, List.of());
    }
    int special = owner.form() == Form.INTERFACE ? random.nextInt(8) : -1;
    if (special == 0 && mayRecurse) {
      return new Alternative(
          "",
          Kind.PASS_THROUGH,
          new Part.Sequence(List.of(sign(), new Part.Use(owner.name(), "", false, 0, 0), sign())),
          List.of());
    }
    if (special == 1 && words.add(Word.COLOUR)) {
      return new Alternative(
          Word.COLOUR.name(),
          Kind.TOKEN,
          new Part.Token(Word.COLOUR, "text"),
          List.of(
              new Component("text", Shape.ONE, "String"),
              new Component("span", Shape.SPAN, "Span")));
    }
    if (special == 2 && !isOperand && nonterminals.size() < size) {
      Nonterminal subtype = create(Form.INTERFACE);
      return new Alternative(
          subtype.name(), Kind.SUBTYPE, new Part.Use(subtype.name(), "", false, 0, 0), List.of());
    }
    RandomBody body = new RandomBody(this, mayRecurse);
    Part part = body.whole(owner, isOperand);
    boolean isRecord = owner.form() == Form.INTERFACE || owner.form() == Form.RULE;
    return new Alternative(
        (isRecord ? "Node" : "make") + names++,
        isRecord ? Kind.RECORD : Kind.METHOD,
        part,
        body.components());
  }

  private void addLevel(Nonterminal owner, int level) {
    String fixity = pick(List.of("left", "left", "right", "nonassoc", "prefix", "postfix"));
    StringBuilder text = new StringBuilder(fixity);
    for (int i = random.nextInt(2); i >= 0; i--) {
      RandomBody body = new RandomBody(this, true);
      String name = "Node" + names++;
      Word operator = operator();
      Part part = body.operator(owner, operator, fixity);
      owner
          .alternatives()
          .add(new Alternative(name, Kind.RECORD, part, body.components(), level, fixity));
      text.append(' ').append(random.nextInt(4) == 0 ? name : operator.name());
    }
    owner.levels().add(text.toString());
  }

  Part sign() {
    return new Part.Token(literal(), "");
  }
}
