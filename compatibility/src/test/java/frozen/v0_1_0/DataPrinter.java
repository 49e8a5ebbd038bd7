package frozen.v0_1_0;

import dev.prodigram.runtime.Document;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Printer;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.tree.Shapes;
import java.lang.Boolean;
import java.lang.Double;
import java.lang.IllegalArgumentException;
import java.lang.Integer;
import java.lang.Long;
import java.lang.Object;
import java.lang.String;
import java.lang.SuppressWarnings;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Prints the values of the grammar {@code Data}. Prodigram generates this class from the grammar's annotations.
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
final class DataPrinter {
  private static final Printer printer_ = unpack();

  private DataPrinter() {
  }

  private static Printer unpack() {
    List<Function<Object, Object[]>> all_ = new ArrayList<>();
    Inverses1.addTo(all_);
    return new Printer(1, all_,
        "vea____``c`y`_```a```_`_`_`_`___``c_________`a___aa``cabzcc_`abc`abccaaa`ca_`_c__`_c____c____c____at``___`x`_```a_____u```__ayxa__a_`aaa_____qb___b```d`_```a`b`_`_`_`_c___c```e`_```a`b`_`_```_d___d```f`_```a`b`_`_`_`_e___e```g`_```a`b`_`_```_f___f```h`_```a`b`_```_`_g___g```i`_```a`a`_`````_h___h`cbj{lb_`ab`abba``b_`_b___b___b___b___i___h`cajla_`a`aaa`a__a__a__a__a__j___i`cbmynb_`ab`abbaaab_`_b___b___b___b_a_k___i`camna_`a`aaa`a__a__a__a__a__l___jaccbo|qb_`cb`cdba``d_a_`_d___`_d_____d_____d_____m___jaccaoqa_`a`aaa`a__a__a__a__a__n___kc`bd_erasztre_`abcde`abcdeea``aa`e_a_`d_e___`a_e______e______e______o___kc`bd_draszrd_`abcd`abcdda``a`d_a_`_d___`_d_____d_____d_____p___kc`bd_cratrc_`abc`abcca`a`c_ad_c__a_c____c____c____q___kc`bd_brarb_`ab`abba``b_a_b___b___b___b___r___l_`u`_```a`_`_`_`_`_s___m_`v`_```a`_`_`_`_`_av``___`z`_```a_____w```__b{kzb___b__`ba`a_____cx``___`a`_```a_____y```__a|aa__a_`aaa_____z``___apza_aa_baaa_____{```__b|pzb__ab__bbaaa_____");
  }

  /**
   * Prints a value with just the parentheses that it needs.
   *
   * @param value the value
   * @return a text that parses to the value
   * @throws IllegalArgumentException if no text does
   */
  public static String print(Data value) {
    return printer_.print(DataParser.parser(), value);
  }

  /**
   * Parses a source, so that its nodes can be replaced one by one.
   *
   * @param source the input
   * @return the input with its tree
   * @throws ParseException if the input has no value
   */
  public static Document<Data> edit(Source source) {
    return printer_.edit(DataParser.parser(), Records.all_, source);
  }

  private static final class Inverses1 {
    static void addTo(List<Function<Object, Object[]>> all_) {
      all_.add(value_ -> value_ instanceof Data node_ ? new Object[] {node_.entries()} : null);
      all_.add(value_ -> value_ instanceof Data.Entry node_ ? new Object[] {node_.key(), node_.value()} : null);
      all_.add(value_ -> value_ instanceof Data.Whole node_ ? new Object[] {node_.value()} : null);
      all_.add(value_ -> value_ instanceof Data.Wide node_ ? new Object[] {node_.value()} : null);
      all_.add(value_ -> value_ instanceof Data.Real node_ ? new Object[] {node_.value()} : null);
      all_.add(value_ -> value_ instanceof Data.Huge node_ ? new Object[] {node_.value()} : null);
      all_.add(value_ -> value_ instanceof Data.Money node_ ? new Object[] {node_.value()} : null);
      all_.add(value_ -> value_ instanceof Data.Text node_ ? new Object[] {node_.text()} : null);
      all_.add(value_ -> value_ instanceof Data.Row node_ ? new Object[] {node_.items()} : null);
      all_.add(value_ -> value_ instanceof Data.Table node_ ? new Object[] {node_.entries()} : null);
      all_.add(value_ -> value_ instanceof Data.Mixed node_ ? new Object[] {node_.names(), node_.values()} : null);
      all_.add(value_ -> value_ instanceof Data.Link node_ ? new Object[] {node_.name(), node_.fallback(), node_.sure(), node_.span()} : null);
      all_.add(value_ -> value_ == Data.Truth.YES ? new Object[0] : null);
      all_.add(value_ -> value_ == Data.Truth.NO ? new Object[0] : null);
    }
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
