package dev.prodigram.runtime;

/** Tells a listener what has just happened on the stack. */
final class Events {
  private Events() {}

  static void shifted(ParseListener listener, Tables tables, Stack stack) {
    int top = stack.top;
    Object value = stack.values[top];
    listener.token(
        new Lexeme(
            tables.tokens.names[tables.outline().token(stack.states[top])],
            stack.source.span(stack.starts[top], stack.ends[top]),
            value == InputWord.NO_VALUE ? null : value,
            false));
  }

  static void built(ParseListener listener, Tables tables, Stack stack, int rule, int base) {
    int kind = tables.outline().primitives[tables.rules.left[rule]];
    listener.production(
        tables.rules.name[rule],
        stack.span(base),
        kind < 0 ? stack.values[base] : Items.box(kind, stack.bits[base]));
  }
}
