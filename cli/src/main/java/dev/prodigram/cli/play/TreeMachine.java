package dev.prodigram.cli.play;

import dev.prodigram.processor.Pipeline;
import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.emit.Blueprint;
import dev.prodigram.processor.emit.PackedTables;
import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.regex.Regex;
import dev.prodigram.runtime.Cursor;
import dev.prodigram.runtime.Machine;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs a grammar's real tables, and builds a {@link Value} wherever user code would be called. */
final class TreeMachine extends Machine {
  private final Tables tables;
  private final Grammar grammar;
  private final Semantics semantics;

  private TreeMachine(Tables tables, Grammar grammar, Semantics semantics) {
    this.tables = tables;
    this.grammar = grammar;
    this.semantics = semantics;
  }

  static Parser<Value> parser(Pipeline.Analysis analysis, Semantics own) {
    // Every value is a node here, so none is kept as a primitive.
    var boxed =
        new Semantics(
            own.actions(),
            Map.of(),
            own.cursors(),
            own.external(),
            own.layout(),
            own.forks(),
            own.result(),
            own.descriptions());
    PackedTables packed =
        PackedTables.of(new Blueprint(analysis.automaton(), analysis.plan(), boxed));
    var tables = new Tables(packed.format(), packed.text());
    return parser(() -> new TreeMachine(tables, analysis.automaton().grammar(), boxed));
  }

  @Override
  protected Tables tables() {
    return tables;
  }

  @Override
  protected void build(int rule, int base, long range) {
    Action.Build build = (Action.Build) semantics.actions().get(rule);
    Span span = span(range);
    List<Value.Part> parts = new ArrayList<>();
    int listed = Action.NOWHERE;
    for (Action.Feed feed : build.feeds()) {
      int slot = base + feed.position();
      if (feed.position() == Action.NOWHERE) {
        add(parts, build, feed, range, null);
      } else if (feed.tag() == Action.UNTAGGED) {
        add(parts, build, feed, token(slot), value(slot));
      } else if (feed.position() != listed) {
        listed = feed.position();
        addItems(parts, build, listed, bits(slot), range);
      }
    }
    String name = grammar.rules().get(rule).production().name();
    setValue(
        base,
        build.target() instanceof Target.PassThrough && parts.size() == 1
            ? parts.get(0).value()
            : new Value(name, false, span.start(), span.end(), parts));
  }

  /** All feeds from one list go together, so that its items stay in source order. */
  private void addItems(
      List<Value.Part> parts, Action.Build build, int position, long items, long whole) {
    for (int item = firstItem(items); item < endItem(items); item++) {
      for (Action.Feed feed : build.feeds()) {
        if (feed.position() == position && feed.tag() == itemTag(item)) {
          add(
              parts,
              build,
              feed,
              feed.value() instanceof Action.Text ? itemToken(item) : whole,
              itemValue(item));
        }
      }
    }
  }

  private void add(
      List<Value.Part> parts,
      Action.Build build,
      Action.Feed feed,
      long range,
      @Nullable Object built) {
    Component component = build.components().get(feed.component());
    String label = component.name() + (component.shape() == Component.Shape.LIST ? "[]" : "");
    if (feed.value() instanceof Action.Text text) {
      parts.add(new Value.Part(label, text(range, text.trim())));
    } else if (feed.value() instanceof Action.Constant constant) {
      parts.add(new Value.Part(label, leaf(constant.constant().name(), false, range)));
    } else if (feed.value() instanceof Action.Present) {
      parts.add(new Value.Part(label, leaf("true", false, range)));
    } else if (built instanceof Value value) {
      parts.add(new Value.Part(label, value));
    }
  }

  /** The cursor stays where the regex ended, since the method that would move it is not run. */
  @Override
  protected Object readOn(int kind, long token, Cursor cursor) {
    return text(token, Regex.Trim.NONE);
  }

  private Value text(long token, Regex.Trim trim) {
    return leaf(toText(token, trim.before(), trim.after()), true, token);
  }

  private Value leaf(String name, boolean isToken, long range) {
    Span span = span(range);
    return new Value(name, isToken, span.start(), span.end(), List.of());
  }
}
