package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.Optional;

/**
 * What a level of precedence is given to: a token in one position, or else a whole production.
 *
 * @param token empty if the rule has no token where its operator would be
 * @param site the enum constant that spells the token, or else the production
 */
record Operator(Form form, Optional<Terminal> token, Rule rule, Production site) {
  /** Where the operands stand. */
  enum Form {
    PREFIX,
    INFIX,
    POSTFIX
  }

  /** Equal for operators that one entry in a level would cover. */
  record Entry(Form form, Optional<Terminal> token, Optional<Production> production) {}

  Production production() {
    return rule.production();
  }

  Entry entry() {
    return token.isPresent()
        ? new Entry(form, token, Optional.empty())
        : new Entry(Form.INFIX, token, Optional.of(production()));
  }
}
