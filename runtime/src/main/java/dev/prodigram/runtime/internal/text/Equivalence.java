package dev.prodigram.runtime.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * The holder of one large, immutable value, which remembers the others that it has been found equal
 * to (union-find). So two texts are compared once, however many spans in them are.
 */
public final class Equivalence {
  /** One whose value is equal. Each link leads to a lower identity hash, so there is no cycle. */
  private volatile @Nullable Equivalence leader;

  /**
   * Whether the value that this stands for equals that of another.
   *
   * @param value with a cached hash code, like a string
   */
  public boolean isEqual(Object value, Equivalence other, Object otherValue) {
    Equivalence these = root();
    Equivalence those = other.root();
    if (these == those || value == otherValue) {
      return true;
    }
    if (value.hashCode() != otherValue.hashCode() || !value.equals(otherValue)) {
      return false;
    }
    if (System.identityHashCode(these) < System.identityHashCode(those)) {
      those.leader = these;
    } else if (System.identityHashCode(these) > System.identityHashCode(those)) {
      these.leader = those;
    }
    return true;
  }

  private Equivalence root() {
    Equivalence root = this;
    for (Equivalence next = leader; next != null; next = next.leader) {
      root = next;
    }
    return root;
  }
}
