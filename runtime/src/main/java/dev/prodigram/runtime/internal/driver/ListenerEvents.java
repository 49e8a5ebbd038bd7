package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.ParseListener;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lr.ItemStack;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.text.Accessor;

/** Tells a listener what has just happened on the stack. */
final class ListenerEvents {
  private ListenerEvents() {}

  static void shifted(ParseListener listener, ParseTables tables, ParseStack stack) {
    int top = stack.top;
    Object value = stack.values[top];
    listener.token(
        Accessor.get()
            .lexeme(
                tables.tokens.names[tables.outline().token(stack.states[top])],
                stack.source.span(stack.starts[top], stack.ends[top]),
                value == Token.NO_VALUE ? null : value,
                false));
  }

  static void built(
      ParseListener listener, ParseTables tables, ParseStack stack, int rule, int base) {
    int kind = tables.outline().primitives[tables.rules.left[rule]];
    listener.production(
        tables.rules.name[rule],
        stack.span(base),
        kind < 0 ? stack.values[base] : ItemStack.box(kind, stack.bits[base]));
  }
}
