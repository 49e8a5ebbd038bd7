package frozen.v0_1_0;

import dev.prodigram.runtime.Document;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Printer;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.tree.Shapes;
import java.lang.IllegalArgumentException;
import java.lang.Integer;
import java.lang.Object;
import java.lang.String;
import java.lang.SuppressWarnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Prints the values of the grammar {@code Script}. Prodigram generates this class from the grammar's annotations.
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
final class ScriptPrinter {
  private static final Printer printer_ = unpack();

  private ScriptPrinter() {
  }

  private static Printer unpack() {
    List<Function<Object, Object[]>> all_ = new ArrayList<>();
    Inverses1.addTo(all_);
    return new Printer(1, all_,
        "rda____``c`u`_```a```_`_`_`_`___``c_________ca___aa``cabvcc_`abc`abccaaaaca_`_c__`_c____c____c____b___ba`cfdvecfugf_`abcdef`abcdeffaa`aaaaf_`___`_f_____`_f_______f_______f_____a_c___cb``behvetite_`abcde`abcdeeaa`aaae_`_`_`e___`_ae______e______e______d___cb``bchvetc_`abc`abccaa`ac_`_`c___`c____c____c____am``___`t`_```a_____n```__auta__a_`aaa_____fe____``bjvkb_`ab`abba``b_`_b___b___b___b___f___d```a`_```a`a`_`_`_`_g___fb```bvlvb_`ab`abbaaab`c`b_`ab_d_b___b___h___fb```bvmvb_`ab`abbaaab`c`b_`ab_f_b___b___i___fb```bvnvb_`ab`abbaaab`c`b_`ab_g_b___b___j___i`caowa_`a`aa__a_aa__a__a__a__k___j```q`_```a`a`_`a`_`_ao``___`a`_```______p```__bwpab___b__`b________");
  }

  /**
   * Prints a value with just the parentheses that it needs.
   *
   * @param value the value
   * @return a text that parses to the value
   * @throws IllegalArgumentException if no text does
   */
  public static String print(Script value) {
    return printer_.print(ScriptParser.parser(), value);
  }

  /**
   * Parses a source, so that its nodes can be replaced one by one.
   *
   * @param source the input
   * @return the input with its tree
   * @throws ParseException if the input has no value
   */
  public static Document<Script> edit(Source source) {
    return printer_.edit(ScriptParser.parser(), Records.all_, source);
  }

  private static final class Inverses1 {
    static void addTo(List<Function<Object, Object[]>> all_) {
      all_.add(value_ -> value_ instanceof Script node_ ? new Object[] {node_.statements()} : null);
      all_.add(value_ -> value_ instanceof Script.Assign node_ ? new Object[] {node_.name(), node_.value()} : null);
      all_.add(value_ -> value_ instanceof Script.While node_ ? new Object[] {node_.test(), node_.body()} : null);
      all_.add(value_ -> value_ instanceof Script.If node_ ? new Object[] {node_.test(), node_.then(), node_.otherwise()} : null);
      all_.add(value_ -> value_ instanceof Script.Variable node_ ? new Object[] {node_.name()} : null);
      all_.add(value_ -> value_ == Script.Operator.PLUS ? new Object[0] : null);
      all_.add(value_ -> value_ instanceof Script.Binary node_ ? new Object[] {node_.left(), node_.operator(), node_.right()} : null);
      all_.add(value_ -> value_ == Script.Operator.MINUS ? new Object[0] : null);
      all_.add(value_ -> value_ == Script.Operator.TIMES ? new Object[0] : null);
      all_.add(value_ -> value_ instanceof Script.Route node_ ? new Object[] {node_.steps()} : null);
      all_.add(value_ -> {
        if (value_ instanceof Script.Number) {
          var answer_ = Script.digits((Script.Number) value_);
          return new Object[] {answer_};
        }
        return null;
      });
    }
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
