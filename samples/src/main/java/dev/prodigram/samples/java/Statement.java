package dev.prodigram.samples.java;

import dev.prodigram.Fork;
import dev.prodigram.Prefer;
import dev.prodigram.Production;
import dev.prodigram.samples.java.Variables.LocalVariable;
import dev.prodigram.samples.java.Variables.LocalVariables;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chapter 14, in its order. */
public sealed interface Statement extends BlockStatement {
  @Production("'{' statements* '}'")
  record Block(List<BlockStatement> statements) implements Statement, Body {}

  @Production("';'")
  record Empty() implements Statement {}

  @Production("label ':' statement")
  record Labeled(String label, Statement statement) implements Statement {}

  @Production("expression ';'")
  record ExpressionStatement(StatementExpression expression) implements Statement {}

  @Prefer("'else'") // An else belongs to the innermost if (14.5).
  @Production("'if' '(' condition ')' then ('else' otherwise)?")
  record If(Expression condition, Statement then, @Nullable Statement otherwise)
      implements Statement {}

  @Production("'assert' condition (':' detail)? ';'")
  record Assert(Expression condition, @Nullable Expression detail) implements Statement {}

  @Prefer("'+' '-' '++' '--'") // These begin the next statement.
  @Production("'switch' '(' selector ')' block")
  record Switch(Expression selector, SwitchBlock block) implements Statement {}

  @Production("'while' '(' condition ')' body")
  record While(Expression condition, Statement body) implements Statement {}

  @Production("'do' body 'while' '(' condition ')' ';'")
  record Do(Statement body, Expression condition) implements Statement {}

  @Production(
      "'for' '(' (variables | initializers* % ',') ';' condition? ';' updates* % ',' ')' body")
  record For(
      @Nullable LocalVariables variables,
      List<StatementExpression> initializers,
      @Nullable Expression condition,
      List<StatementExpression> updates,
      Statement body)
      implements Statement {}

  @Production("'for' '(' variable ':' elements ')' body")
  record ForEach(LocalVariable variable, Expression elements, Statement body)
      implements Statement {}

  @Production("'break' label? ';'")
  record Break(@Nullable String label) implements Statement {}

  @Production("'continue' label? ';'")
  record Continue(@Nullable String label) implements Statement {}

  @Production("'return' value? ';'")
  record Return(@Nullable Expression value) implements Statement {}

  @Production("'throw' exception ';'")
  record Throw(Expression exception) implements Statement, Body {}

  @Production("'synchronized' '(' lock ')' body")
  record Synchronized(Expression lock, Block body) implements Statement {}

  @Production("'try' body (catches+ ('finally' finalizer)? | 'finally' finalizer)")
  @Production("'try' '(' resources+ %% ';' ')' body catches* ('finally' finalizer)?")
  record Try(List<Resource> resources, Block body, List<Catch> catches, @Nullable Block finalizer)
      implements Statement {}

  @Production("variable '=' value | value:(Name | FieldAccess | This)")
  record Resource(@Nullable LocalVariable variable, Expression value) {}

  @Production("'catch' '(' modifiers:variableModifier* types:ClassType ('|' types)* name ')' body")
  record Catch(List<Modifier> modifiers, List<Type> types, String name, Block body) {}

  @Fork(priority = 1) // `yield(1);` does not call a method (3.8).
  @Production("'yield' value ';'")
  record Yield(Expression value) implements Statement {}
}
