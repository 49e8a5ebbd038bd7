package frozen.v0_1_0;

import dev.prodigram.runtime.tree.Node;
import dev.prodigram.runtime.tree.Shapes;
import java.lang.Integer;
import java.lang.Object;
import java.lang.String;
import java.lang.SuppressWarnings;
import java.util.List;
import java.util.Optional;

/**
 * Searches and rewrites the trees of the grammar {@code Script}. Prodigram generates this class from the grammar's annotations.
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
final class ScriptWalker {
  private ScriptWalker() {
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
      all_.add(Script.class, "statements",
          node_ -> new Object[] {node_.statements()},
          parts_ -> new Script((List) parts_[0]), Script.Statement.class);
      all_.add(Script.Assign.class, "name value",
          node_ -> new Object[] {node_.name(), node_.value()},
          parts_ -> new Script.Assign((String) parts_[0], (Script.Term) parts_[1]), String.class, Script.Term.class);
      all_.add(Script.While.class, "test body",
          node_ -> new Object[] {node_.test(), node_.body()},
          parts_ -> new Script.While((Script.Term) parts_[0], (List) parts_[1]), Script.Term.class, Script.Statement.class);
      all_.add(Script.If.class, "test then otherwise",
          node_ -> new Object[] {node_.test(), node_.then(), node_.otherwise()},
          parts_ -> new Script.If((Script.Term) parts_[0], (Script.Statement) parts_[1], (Optional) parts_[2]), Script.Term.class, Script.Statement.class, Script.Statement.class);
      all_.add(Script.Variable.class, "name",
          node_ -> new Object[] {node_.name()},
          parts_ -> new Script.Variable((String) parts_[0]), String.class);
      all_.add(Script.Binary.class, "left operator right",
          node_ -> new Object[] {node_.left(), node_.operator(), node_.right()},
          parts_ -> new Script.Binary((Script.Term) parts_[0], (Script.Operator) parts_[1], (Script.Term) parts_[2]), Script.Term.class, Script.Operator.class, Script.Term.class);
      all_.add(Script.Route.class, "steps",
          node_ -> new Object[] {node_.steps()},
          parts_ -> new Script.Route((List) parts_[0]), String.class);
      all_.add(Script.Number.class, "value",
          node_ -> new Object[] {node_.value()},
          parts_ -> new Script.Number((int) parts_[0]), Integer.class);
      all_.add(Script.Raw.class, "text",
          node_ -> new Object[] {node_.text()},
          parts_ -> new Script.Raw((String) parts_[0]), String.class);
    }
  }

  private static final class Records {
    static final Shapes all_ = new Shapes();

    static {
      Records1.addTo(all_);
    }
  }
}
