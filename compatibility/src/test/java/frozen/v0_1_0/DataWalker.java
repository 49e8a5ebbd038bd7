package frozen.v0_1_0;

import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.tree.Node;
import dev.prodigram.runtime.tree.Shapes;
import java.lang.Boolean;
import java.lang.Double;
import java.lang.Integer;
import java.lang.Long;
import java.lang.Object;
import java.lang.String;
import java.lang.SuppressWarnings;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * Searches and rewrites the trees of the grammar {@code Data}. Prodigram generates this class from the grammar's annotations.
 */
@SuppressWarnings({
    "all",
    "auxiliaryclass",
    "cast",
    "deprecation",
    "exports",
    "rawtypes",
    "removal",
    "serial",
    "unchecked"
})
final class DataWalker {
  private DataWalker() {
  }

  /**
   * Starts a walk, search or rewrite.
   *
   * @param <T> the value's type
   * @param value a tree, or any part of one
   * @return the value as the root of a tree
   */
  public static <T> Node<T> of(T value) {
    return Records.all_.root(value);
  }

  private static final class Records1 {
    static void addTo(Shapes all_) {
      all_.add(Data.class, "entries",
          node_ -> new Object[] {node_.entries()},
          parts_ -> new Data((List) parts_[0]), Data.Entry.class);
      all_.add(Data.Entry.class, "key value",
          node_ -> new Object[] {node_.key(), node_.value()},
          parts_ -> new Data.Entry((String) parts_[0], (Data.Value) parts_[1]), String.class, Data.Value.class);
      all_.add(Data.Whole.class, "value",
          node_ -> new Object[] {node_.value()},
          parts_ -> new Data.Whole((int) parts_[0]), Integer.class);
      all_.add(Data.Wide.class, "value",
          node_ -> new Object[] {node_.value()},
          parts_ -> new Data.Wide((long) parts_[0]), Long.class);
      all_.add(Data.Real.class, "value",
          node_ -> new Object[] {node_.value()},
          parts_ -> new Data.Real((double) parts_[0]), Double.class);
      all_.add(Data.Huge.class, "value",
          node_ -> new Object[] {node_.value()},
          parts_ -> new Data.Huge((BigInteger) parts_[0]), BigInteger.class);
      all_.add(Data.Money.class, "value",
          node_ -> new Object[] {node_.value()},
          parts_ -> new Data.Money((BigDecimal) parts_[0]), BigDecimal.class);
      all_.add(Data.Text.class, "text",
          node_ -> new Object[] {node_.text()},
          parts_ -> new Data.Text((String) parts_[0]), String.class);
      all_.add(Data.Row.class, "items",
          node_ -> new Object[] {node_.items()},
          parts_ -> new Data.Row((List) parts_[0]), Data.Value.class);
      all_.add(Data.Table.class, "entries",
          node_ -> new Object[] {node_.entries()},
          parts_ -> new Data.Table((List) parts_[0]), Data.Entry.class);
      all_.add(Data.Mixed.class, "names values",
          node_ -> new Object[] {node_.names(), node_.values()},
          parts_ -> new Data.Mixed((List) parts_[0], (List) parts_[1]), String.class, Data.Value.class);
      all_.add(Data.Link.class, "name fallback sure span",
          node_ -> new Object[] {node_.name(), node_.fallback(), node_.sure(), node_.span()},
          parts_ -> new Data.Link((String) parts_[0], (Optional) parts_[1], (boolean) parts_[2], (Span) parts_[3]), String.class, Data.Value.class, Boolean.class, Span.class);
    }
  }

  private static final class Records {
    static final Shapes all_ = new Shapes();

    static {
      Records1.addTo(all_);
    }
  }
}
