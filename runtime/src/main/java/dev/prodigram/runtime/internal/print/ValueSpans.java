package dev.prodigram.runtime.internal.print;

import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.internal.driver.Driver;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.RuleTable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parse that notes where each value was built. */
public final class ValueSpans extends Driver {
  /** A shared value, like an enum constant, has several places. */
  public final IdentityHashMap<Object, List<Span>> places = new IdentityHashMap<>();

  /** Line ends and dedents are left out, or a statement would take the comments after it along. */
  private int lastEnd;

  public ValueSpans(Session session) {
    super(session, session.laidOut(session.lexer()), Mode.EXACT);
  }

  @Override
  public void shift(int state, int start, int end, @Nullable Object value) {
    super.shift(state, start, end, value);
    lastEnd = tables.tokens.isLayout(tables.outline().token(state)) ? lastEnd : end;
  }

  @Override
  public void reduce(int rule) {
    super.reduce(rule);
    if (rules.kind[rule] == RuleTable.BUILD) {
      int top = stack.top;
      int start = stack.starts[top] == ParseStack.EMPTY ? stack.ends[top] : stack.starts[top];
      List<Span> known = places.computeIfAbsent(stack.values[top], key -> new ArrayList<>(1));
      // A value is built again by the parentheses around it.
      if (known.isEmpty() || known.get(known.size() - 1).end() <= start) {
        known.add(stack.source.span(start, Math.max(start, lastEnd)));
      }
    }
  }
}
