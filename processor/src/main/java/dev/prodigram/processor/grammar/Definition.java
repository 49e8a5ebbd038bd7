package dev.prodigram.processor.grammar;

import dev.prodigram.processor.declaration.Component;
import dev.prodigram.processor.declaration.JavaType;
import dev.prodigram.processor.declaration.Member;
import dev.prodigram.processor.declaration.Target;
import java.util.List;
import java.util.Optional;

/**
 * A production on its way to becoming rules. A pass-through has one for each top-level alternative,
 * since each may give another type.
 *
 * @param components those of the member, or the one made-up component of a pass-through
 * @param result the declared type, until {@link Typing} has found that of a pass-through
 */
record Definition(
    Production production,
    Member member,
    Optional<String> rule,
    Pattern pattern,
    Target target,
    List<Component> components,
    JavaType result,
    List<Group> groups) {
  /** A group with a label, at an offset in the notation. The body is a part of the pattern. */
  record Group(int component, Pattern body, int offset) {}

  Definition with(List<Component> newComponents, JavaType newResult) {
    return new Definition(
        production, member, rule, pattern, target, newComponents, newResult, groups);
  }

  boolean isPassThrough() {
    return production.kind() == Production.Kind.PASS_THROUGH;
  }

  /** The leaves that feed a component. */
  List<Pattern.Leaf> leavesOf(int component) {
    return Pattern.leaves(pattern).filter(leaf -> leaf.component() == component).toList();
  }
}
