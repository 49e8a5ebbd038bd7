package dev.prodigram.processor.lr;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoicesTest {
  private static final String OPERATORS =
      """
      E = n | E < E | E + E | E - E | E * E | - E | E ^ E | E ! | E [ E ] #Index | E ? E : E
      %right ?; %nonassoc <; %left + -; %left *; %prefix -; %right ^; %postfix ! Index
      """;

  @ParameterizedTest
  @CsvSource({
    "n - n - n, ((n-n)-n)",
    "n + n * n, (n+(n*n))",
    "n ^ n ^ n, (n^(n^n))",
    "- n * n, ((-n)*n)",
    "- n ^ n, (-(n^n))",
    "n + n ! [ n ], (n+((n!)[n]))",
    "n ? n : n ? n : n, (n?n:(n?n:n))",
    "n < n < n, fails at 3",
    "n < n + n < n, fails at 5",
  })
  void levelsOrderOperators(String sentence, String reading) {
    assertThat(Readings.of(OPERATORS, sentence)).isEqualTo(reading);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          E = n | E E #Apply | E + E; %left +; %left Apply => n n n + n n => (((nn)n)+(nn))
          E = n | - E | E - E; %left - => - n - n => ((-n)-n)
          E = n | E O E; O = + | -; %left + - => n + n - n => ((n+n)-n)
          E = n | E + E #Op #Add | E * E #Op #Mul; %left Op; %left Mul => n + n * n => (n+(n*n))
          E = n | E N + E | E * E; N =; %left +; %left * => n + n * n + n => ((n+(n*n))+n)
          E = n | E + E | E L+; L+ = . x | L+ . x #More; %left +; %postfix .; %prefer More . => n + n . x => (n+(n.x))
          E = n | E + E | p L+; L+ = E | L+ & E; %prefix p; %left +; %prefer L+5 & => p n & n + n => (pn&(n+n))
          E = n | E + E | f T~ #F; T~ = E #F | x E #F; %left +; %prefix f => f x n + n => ((fxn)+n)
          S = E + E #Add | x; E = n | E + E #Add; %left + => n + n + n => ((n+n)+n)
          E = n | E + E; %prefix + => n => conflict
          E = n | E + E; %postfix + => n => conflict
          E = n | E + E | E * E; %left + => n => conflict
          S = x | i S | i S e S; %prefix i; %right e => x => conflict
          S = L+; L+ = E | L+ E; E = n | - E | E - E; %left - => n => conflict
          S = x | i S | i S e S; %yacc; %prefix i; %right e => i i x e x => (i(ixex))
          E = n | - E #Neg | E * E; %yacc; %left -; %left *; %left Neg => - n * n => ((-n)*n)
          E = n | E + x E; %yacc; %left + => n => conflict
          S = A x | B x | y x x; A = y #Tie; B = y; %yacc; %nonassoc x Tie => y x => fails at 1
          """)
  void precedenceSettlesOperatorsOnly(String grammar, String sentence, String reading) {
    assertThat(Readings.of(grammar, sentence)).isEqualTo(reading);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          S = x | i S #If | i S e S #If; %prefer If e => i i x e x => (i(ixex))
          S = x | i S #Short | i S e S; %prefer Short e => i i x e x => (i(ix)ex)
          S = x | i S | i S T #If; T = e S; %prefer If e => i i x e x => (i(ix(ex)))
          S = x | i S | i S T; T = e S #Else; %prefer Else e => i i x e x => (i(ix(ex)))
          S = x | i S #If | i S N e S #If; N =; %prefer If e => i i x e x => (i(ixex))
          S = A z | x B z; A = x y #P; B = y #P; %prefer P z => x y z => ((xy)z)
          S = A z | B z z; A = y #P; B = y #P; %prefer P z => y z z => conflict
          S = A z; A = y #P | y #P; %prefer P z => y z => (yz)
          S = x | i S #P | i S e S #Q; %prefer P e; %prefer Q e => x => conflict
          S = A x; A = A #Again | y; %prefer Again x => y x => conflict
          S = N S x | y; N = #Empty; %prefer Empty y => y => conflict
          """)
  void preferenceWinsItsTokens(String grammar, String sentence, String reading) {
    assertThat(Readings.of(grammar, sentence)).isEqualTo(reading);
  }
}
