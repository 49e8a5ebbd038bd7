package dev.prodigram.samples.java;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.ParseException;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The corners of the syntax, which real code seldom visits. javac's parser vouches for each case.
 */
class JavaSyntaxTest {
  @ParameterizedTest
  @ValueSource(strings = {"(a)+", "(a)-", "(a.b)+(c)*", "(a)+ +"})
  void aLongSumOfPossibleCastsIsWithinTheLimitOnWork(String term) {
    String sum = "class A { int x = " + term.repeat(400) + "b; }";
    assertThat(JavaSourceParser.parse(sum).toString()).doesNotContain("Cast");
  }

  static Stream<String> valid() {
    return Stream.of(
            """

        @A @B(1) package a.b; import static a.B.*; import a.record.C;; ;class D {};
        import a.B; @B open module a.open.module { requires transitive static to; exports a.to to with, b; }
        module m { requires transitive.a; requires transitive; opens a; uses a.B; provides a.B with C, D; }
        sealed interface A<T extends B & C<T>> permits D, e.F {} non-sealed class D implements A<int[]> {}
        @interface A { int a() default 1; String[] b() default {"", }; int C = 1; @interface D {} }
        enum A { , } enum B { ; } enum C implements D { @E F(1) { void g() {} }, H, ; C() {} }
        record A<T>(@B int a, T @C ... b) implements D { A { } A() { this(1); } static int c; }
        class A { <T> A(B B.this, T t) { <T>this(); } A() { b.c().<T>super(); } A() { b.super(); } }
        class A { public <T> @B int a(@C A this, int b[], final int @D [] @E ... c)[] throws @F G {} }
        class A { java.util.@B Map<@C ? extends @D E, ? super int @F []>.@G H<I>.J a, b[] = {{}, {,}}; }
        @A(a = 1, b = {@C, @D(e ? f : g)}) @H() class I { static {} {} ; }
        class module { open to; with uses(exports opens) {} int record, var, yield, sealed, permits; }
        class Größe { int π, 变量, $, _a, \\u00e9t\\uu00e9, a\\u0031, 𝒳; }
        class A {} // no line end
        """
                .lines(),
            """
        a<b> c = d; a<b<c<d>>> e; a.b<c, d>.e[] f; a[] b = c; a[b] = c; a.b.c(); int[].class.a();
        record = 1; record.a(); record(); record A() {} var var = var; sealed.a(); sealed++; record: ;
        yield = 1; yield[0]++; yield++; yield.a(); this.yield(1); a.record.B c;
        a = switch (b) { case C, D -> e -> f; case 1 -> { yield (g).h(); } default -> throw i; };
        a = switch (b) { case (C) -> d -> e; case (F) -> (g) -> h; case (int) 1, -1, 1 + 1 -> i; };
        a = switch (b) { case 1: yield -1; case 2: yield ++c; default: yield (int) d; };
        switch (a) { } ++b; switch (a) { case B: case C: int d; default: } switch (a) { case (B) -> c(); }
        for (;;) ; for (int a = 0, b; a < b; a++, --b) {} for (a = 0, b(); ;) ; for (final var a : b) ;
        try (a; this.b; final var c = d; E f = g;) {} try {} catch (final A | @B C d) {} finally {}
        if (a) if (b) c(); else d(); do ; while (a); assert a : b; a: while (b) { break a; }
        final class A {} @B enum C {} interface D {} @B final int e; synchronized (a) {} abstract class F {}
        """
                .lines()
                .map(statements -> "class A { void a() { " + statements + " } }"),
            """
        (a) - b + (int) -c + (d) ~e + (f) (g) + (h[]) i + (j<k>) l + (m < n) + (o & p) + (@Q r) s
        (A & B) () -> (C) d -> (e) -> (f, g) -> (var h, final var i) -> (J<K> l, int... m) -> {}
        f(a < b, c > d, e < f >> g, A<B, C>::d, A<B>.C::new, int[]::new, a[]::clone, a.b::<C>d, A::<B>new)
        f(A<B, C<D>>::new, A<B, C<D<E>>>::f, a < b, c < d >> e, (A<B, C<D>>) g)
        f(super::a, A.super::b, A.super.c(), super.d, A.this.e, a.<B>c(), void.class, a.B[][].class)
        f(new A<>() {}, new <B>@C d.E<F>(), a.new B(), a().new B<>() {}, new int[1][2][], new A @B [] {})
        a instanceof B<C> d && e instanceof final F g || h instanceof @I J[] == k instanceof L<?>
        a ? b -> c : d ? e : f -> g
        a = b += c >>>= d >>> e >> f << g++ + ++h - -i
        f(0, 0_7, 0xF_FL, 0b1_0, 1_0, 1., .1, 1e1, 1f, 1.e-1D, 0x1p1, 0x.8P-1f, 0x1.p0, 09.5)
        f('a', '\\'', '\\0', '\\377', '\\u0041', '\\u005c\\u005c', '"', "\\"\\s\\\\u", "\\u005c"", "/*")
        """
                .lines()
                .map(expression -> "class A { Object a = " + expression + "; }"))
        .flatMap(lines -> lines);
  }

  static Stream<String> invalid() {
    return Stream.concat(
        """
        class var {}
        final public final class A {}
        class A { b() {} }
        class A { record b; }
        class A { var b = 1; }
        class A { int goto; }
        class A { int class; }
        class A { void b; }
        class A {} import b.C;
        interface A { {} }
        class A {} /* open
        """
            .lines(),
        """
        a + b;
        a;
        if (a) int b;
        try {}
        a = new int[];
        a = new int[1] {};
        a = (b, int c) -> d;
        a = (var b, int c) -> d;
        a = super;
        a<> b;
        a = 09;
        a = 1_;
        a = '';
        a = "\\q";
        a = \"""b\""";
        """
            .lines()
            .map(statements -> "class A { void a() { " + statements + " } }"));
  }

  @ParameterizedTest
  @MethodSource("valid")
  void accepts(String text) throws Exception {
    Javac.Parsed expected = Javac.parse(List.of(text)).get(0);
    assertThat(expected.error()).isEmpty();
    assertThat(Census.of(JavaSourceParser.parse(text))).isEqualTo(Census.of(expected.tree()));
  }

  /** The differences that the sample's page lists. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "void a() { super(); }",
        "A();",
        "int a() default 1;",
        "void a() { try {} catch (int b) {} }",
        "void a() { final static int b; }",
        "void a() { switch (b) { case 1 -> c(); case 2: } }",
        "boolean a = b < c > d;",
        "A a = switch (b) { case 1 + (C) -> d -> e; };"
      })
  void rejectsWhatJavacLeavesForLater(String member) throws IOException {
    String text = "class A { " + member + " }";
    assertThat(Javac.parse(List.of(text)).get(0).error()).isEmpty();
    assertThrows(ParseException.class, () -> JavaSourceParser.parse(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int a = 9999999999;",
        "interface B { int c; }",
        "record B() { int c; }",
        "record B() { {} }",
        "void a(int... b, int c) {}",
        "void a() { var b[] = c; }",
        "void a() { var b = 1, c = 1; }",
        "void a() { public class B {} }",
        "void a() { switch (b) { case 1 -> 2; } }",
        "void a() { yield(b, c); }"
      })
  void acceptsWhatJavacChecksWhileParsing(String member) throws IOException {
    String text = "class A { " + member + " }";
    assertThat(Javac.parse(List.of(text)).get(0).error()).isPresent();
    assertThat(JavaSourceParser.parse(text).types()).hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("invalid")
  void rejects(String text) throws IOException {
    assertThat(Javac.parse(List.of(text)).get(0).error()).isPresent();
    assertThrows(ParseException.class, () -> JavaSourceParser.parse(text));
  }
}
