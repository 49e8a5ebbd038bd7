package dev.prodigram.samples.sql;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.sql.Expression.And;
import dev.prodigram.samples.sql.Expression.Between;
import dev.prodigram.samples.sql.Expression.Not;
import dev.prodigram.samples.sql.Expression.Or;
import dev.prodigram.samples.sql.Rows.Select;
import dev.prodigram.samples.sql.Value.Binary;
import dev.prodigram.samples.sql.Value.Column;
import dev.prodigram.samples.sql.Value.Operator;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SqlTest {
  private static final Column A = new Column(List.of("a"));
  private static final Column B = new Column(List.of("b"));
  private static final Column C = new Column(List.of("c"));

  @Test
  void keywordsIgnoreCaseAndNamesKeepTheirs() {
    assertThat(SqlParser.parse("SeLeCt a FROM t")).isEqualTo(SqlParser.parse("select a from t"));
    assertThat(expression("Date.\"Se\"\"lect\".Selected"))
        .isEqualTo(new Column(List.of("Date", "Se\"lect", "Selected")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "key",
        "FIRST",
        "index",
        "rows",
        "desc",
        "date",
        "if",
        "recursive",
        "current",
        "zone"
      })
  void nonReservedKeywordsAreNames(String word) {
    assertThat(expression(word)).isEqualTo(new Column(List.of(word)));
    String script =
        "with # as (select # # from # #) select #.# from # order by # desc nulls first;"
            + "create table # (# date primary key); alter table # add # int; drop table #";
    assertThat(SqlParser.parse(script.replace("#", word)).statements()).hasSize(4);
  }

  @Test
  void operatorsBindByPrecedence() {
    assertThat(expression("a or not b and c")).isEqualTo(new Or(A, new And(new Not(B), C)));
    assertThat(expression("a - b * c"))
        .isEqualTo(new Binary(A, Operator.SUBTRACT, new Binary(B, Operator.MULTIPLY, C)));
    assertThat(expression("a not between b and c and a"))
        .isEqualTo(new And(new Between(A, true, B, C), A));
    var union = (Rows.Combined) query("select a union all select b intersect select c").rows();
    assertThat(union.all()).isTrue();
    assertThat(((Rows.Combined) union.right()).operator()).isEqualTo(Rows.SetOperator.INTERSECT);
  }

  @Test
  void literalsAreDecoded() {
    assertThat(expression("'it''s'")).isEqualTo(new Value.Text("it's"));
    assertThat(expression("1.5E3")).isEqualTo(new Value.Numeral(new BigDecimal("1.5e3")));
    assertThat(expression("date '2000-01-01'"))
        .isEqualTo(new Value.Temporal(Value.TemporalKind.DATE, new Value.Text("2000-01-01")));
  }

  @Test
  void noPartOfALiteralBecomesAnAlias() {
    assertThat(expression("0x1F")).isEqualTo(new Value.Hexadecimal("1F"));
    assertThat(expression("interval '1' day"))
        .isEqualTo(new Value.Interval(new Value.Text("1"), Value.Unit.DAY, Optional.empty()));
    assertThat(((Value.Interval) expression("interval '1:30' hour to minute")).lastUnit())
        .hasValue(Value.Unit.MINUTE);
    assertThrows(SyntaxException.class, () -> SqlParser.parse("select 12abc"));
  }

  @Test
  void leftAndRightAreFunctionsToo() {
    assertThat(((Value.Call) expression("left(a, 2)")).name()).containsExactly("left");
    assertThat(((Value.Call) expression("right(day, 2)")).name()).containsExactly("right");
  }

  @Test
  void joinsGroupToTheLeft() {
    var select = (Select) query("select * from t left outer join u on a join v w using (b)").rows();
    var outer = (Table.Join) select.from().get(0);
    assertThat(outer.right()).isEqualTo(new Table.Named(List.of("v"), Optional.of("w")));
    assertThat(outer.using()).containsExactly("b");
    assertThat(((Table.Join) outer.left()).kind()).isEqualTo(Table.JoinKind.LEFT);
  }

  @Test
  void parenthesesHoldAQueryIfTheyCan() {
    assertThat(expression("a in ((select b))")).isInstanceOf(Expression.InQuery.class);
    assertThat(expression("a in ((select b), c)")).isInstanceOf(Expression.InList.class);
    assertThat(expression("(((select a)) union select b)")).isInstanceOf(Value.Subquery.class);
    assertThat(expression("(((select a)) + b)")).isInstanceOf(Value.Parenthesized.class);
  }

  @Test
  void subqueriesNestDeeply() {
    assertThat(expression("(select ".repeat(1_000) + "a" + ")".repeat(1_000)))
        .isInstanceOf(Value.Subquery.class);
    assertThat(expression("(".repeat(1_000) + "select a" + ")".repeat(1_000)))
        .isInstanceOf(Value.Subquery.class);
  }

  @Test
  void aTableHasColumnsAndConstraints() {
    var table =
        (Definition.CreateTable)
            statement(
                "create table if not exists s.t (a decimal(10, 2) default 0 not null, constraint k primary key (a, b), b text)");
    assertThat(table.ifNotExists()).isTrue();
    assertThat(table.name()).containsExactly("s", "t").inOrder();
    assertThat(table.columns().get(0).type().sizes()).containsExactly(10, 2).inOrder();
    assertThat(table.columns().get(0).constraints().get(1).rule())
        .isEqualTo(new Constraint.Nullability(true));
    assertThat(table.constraints())
        .containsExactly(
            new Constraint.OnTable(Optional.of("k"), new Constraint.Key(true, List.of("a", "b"))));
  }

  @Test
  void aScriptHoldsEveryKindOfStatement() {
    Sql script =
        SqlParser.parse(
            """
        begin transaction; -- a comment
        create table t (a double precision unique check (a > 0), b timestamp(3) with time zone null,
          foreign key (a) references u (b) on update no action on delete set null);
        create table u as select * from t;
        create view v (a) as select distinct t.*, count(*) n from t group by a having sum(distinct a) > 1;
        create unique index i on t (a desc, lower(b));
        alter table t add column c int, add unique (c), drop c, rename a to b, rename to u;
        insert into t (a, b) values (1, default), (?, :b);
        insert into t (select * from u natural join (v cross join w), lateral (select $1) x (y));
        update t set a = case when b is not null then -a else cast(b as int) end where a like 'x%' escape '!';
        delete from t where not exists (select 1) or (a, b) >= all (values (1, 2)); /* a /* nested */ one */
        with recursive r (n) as (select 1 union select n + 1 from r)
          select sum(n) over (partition by extract(year from d) order by n
            rows between unbounded preceding and current row) from r order by 1 limit 10 offset 5;
        drop view if exists v cascade;
        commit;
        """);
    assertThat(script.statements().stream().map(each -> each.getClass().getSimpleName()).toList())
        .containsExactly(
            "Transaction",
            "CreateTable",
            "CreateTable",
            "CreateView",
            "CreateIndex",
            "AlterTable",
            "Insert",
            "Insert",
            "Update",
            "Delete",
            "Query",
            "Drop",
            "Transaction")
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "select from t|8",
        "select a from t join u|23",
        "select a = b = c|14",
        "selecta|1",
        "select default|8",
        "create table t ()|17"
      })
  void anErrorNamesItsColumn(String text, int column) {
    assertThat(assertThrows(SyntaxException.class, () -> SqlParser.parse(text)).span().column())
        .isEqualTo(column);
  }

  private static Statement statement(String text) {
    Sql script = SqlParser.parse(text);
    assertThat(SqlWalker.of(script).isLike(SqlParser.parse(SqlPrinter.print(script)))).isTrue();
    return script.statements().get(0);
  }

  private static Query query(String text) {
    return (Query) statement(text);
  }

  private static Expression expression(String text) {
    return ((Rows.Derived) ((Select) query("select " + text).rows()).items().get(0)).value();
  }
}
