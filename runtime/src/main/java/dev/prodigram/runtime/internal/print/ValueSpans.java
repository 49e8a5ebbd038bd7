package dev.prodigram.runtime.internal.print;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.syntax.SyntaxNode;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.text.Sources;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/** Finds in a text's tree where each of its values was built. */
public final class ValueSpans {
  /** A production whose parts are being visited. */
  private record Open(Object value, int start) {}

  private ValueSpans() {}

  /** A shared value, like an enum constant, has several places, in the order of the text. */
  public static IdentityHashMap<Object, List<Span>> of(
      SyntaxNode root, Source source, ParseTables tables) {
    IdentityHashMap<Object, List<Span>> places = new IdentityHashMap<>();
    Deque<Object> pending = new ArrayDeque<>(List.of(root));
    int at = Sources.begin(source);
    // Line ends and dedents are left out, or a statement would take the comments after it along.
    int end = at;
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Open open) {
        List<Span> known = places.computeIfAbsent(open.value(), key -> new ArrayList<>(1));
        // A value is built again by the parentheses around it.
        if (known.isEmpty() || known.get(known.size() - 1).end() <= open.start()) {
          known.add(source.span(open.start(), Math.max(open.start(), end)));
        }
      } else if (next instanceof SyntaxNode token && token.rule == SyntaxNode.TOKEN) {
        at += token.length;
        end = tables.tokens.isLayout(token.kind(tables)) ? end : at;
      } else if (next instanceof SyntaxNode node) {
        if (node.value != null) {
          pending.push(new Open(node.value, node.gap == ParseStack.EMPTY ? at : at + node.gap));
        }
        SyntaxNode[] parts = node.parts();
        for (int i = parts.length - 1; i >= 0; i--) {
          pending.push(parts[i]);
        }
      }
    }
    return places;
  }
}
