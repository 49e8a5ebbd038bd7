package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Target;
import dev.prodigram.processor.regex.Regex;
import java.util.List;

/** What happens when a rule is reduced. */
public sealed interface Action {
  /**
   * Calls user code with one argument for each component.
   *
   * @param feeds in source order
   * @param result the type of the call
   */
  record Build(Target target, List<Component> components, List<Feed> feeds, JavaType result)
      implements Action {}

  /**
   * A helper's action. A helper has no value of its own: it keeps a run of tagged items, which the
   * production around it hands out to its components.
   *
   * @param entries what to keep, in source order. A list's own earlier items are kept as they are.
   */
  record Gather(List<Entry> entries) implements Action {}

  /**
   * Keeps the symbol at {@code position} as an item with this tag. If that symbol is a helper,
   * keeps all of its items instead, with this tag added to theirs.
   *
   * @param position an index into the rule's right side, or {@link #NOWHERE} for a bare tag
   */
  record Entry(int position, int tag) {}

  /**
   * Gives a component one value, or one for each item with the tag.
   *
   * @param component an index into the components
   * @param position an index into the rule's right side, or {@link #NOWHERE} for a value that needs
   *     no symbol
   * @param tag picks items of the helper at {@code position}; {@link #UNTAGGED} for any other
   *     symbol
   */
  record Feed(int component, int position, int tag, Value value) {}

  int NOWHERE = -1;
  int UNTAGGED = -1;

  /** Where a component's value comes from. */
  sealed interface Value {}

  /** A token's text, converted to the component's type. */
  record Text(Regex.Trim trim) implements Value {}

  /** The value of a nonterminal, or of a token that read on by itself. */
  record Node() implements Value {}

  /** An enum constant whose production was inlined. */
  record Constant(Target.Constant constant) implements Value {}

  /** The {@code true} of a flag. */
  record Present() implements Value {}
}
