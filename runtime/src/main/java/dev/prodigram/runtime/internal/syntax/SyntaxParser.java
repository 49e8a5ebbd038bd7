package dev.prodigram.runtime.internal.syntax;

import dev.prodigram.runtime.internal.driver.Driver;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.table.RuleTable;
import org.jspecify.annotations.Nullable;

/** A parse that builds the tree beside the records, and attaches each record to its node. */
public final class SyntaxParser extends Driver {
  private final SyntaxBuilder tree;

  public SyntaxParser(Session session) {
    super(session, session.laidOut(session.lexer()), Mode.EXACT);
    this.tree = new SyntaxBuilder(tables, stack);
  }

  /** The tree, after a run that succeeded. */
  public SyntaxNode root() {
    return tree.root();
  }

  @Override
  public void shift(int state, int start, int end, @Nullable Object value) {
    super.shift(state, start, end, value);
    tree.shifted(0, end, null);
  }

  @Override
  public void reduce(int rule) {
    super.reduce(rule);
    SyntaxNode[] parts = tree.parts(rule);
    // A cursor builds its value with the token, whose rule then only keeps it.
    boolean isNew =
        rules.kind[rule] == RuleTable.BUILD
            || (rules.kind[rule] == RuleTable.KEEP
                && parts.length == 1
                && parts[0].rule == SyntaxNode.TOKEN);
    boolean isObject = isNew && tables.outline().primitives[rules.left[rule]] < 0;
    tree.reduced(rule, parts, 0, 0, isObject ? stack.values[stack.top] : null);
  }
}
