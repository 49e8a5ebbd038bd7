package dev.prodigram.benchmarks;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TargetsTest {
  @Test
  void judgesEachResultByItsTarget() {
    var report =
        new Report(List.of(time("prodigram", 10), time("javac", 8), time("javaparser", 70)));
    assertThat(Target.table(Targets.java(report)))
        .isEqualTo(
            """
            | measure | result | target | met |
            | --- | ---: | --- | --- |
            | java.base, against javac's parser | 0.80x | at least 0.90x | no |
            | java.base, against JavaParser | 7.00x | at least 6.00x | yes |
            """);
  }

  @Test
  void asksNoMoreOfASecondThreadThanTheHandWrittenParserGains() {
    var report =
        new Report(
            List.of(
                time("prodigram", 8),
                time("prodigram x2", 10),
                time("handwritten", 6),
                time("handwritten x2", 8)));
    Target target = Targets.threads(report).get(0);
    assertThat(target.result()).isWithin(1e-9).of(1.6);
    assertThat(target.limit()).isWithin(1e-9).of(1.5);
    assertThat(target.isMet()).isTrue();
  }

  @Test
  void chartsSpeedsToEitherSideOfOne() {
    String svg = Chart.svg(List.of(speed("a < b", 0.5), speed("c", 2)));
    assertThat(svg).contains("a &lt; b");
    assertThat(svg).contains("<rect x=\"300.0\" y=\"40\" width=\"170.0\"");
    assertThat(svg).contains("<rect x=\"470.0\" y=\"64\" width=\"170.0\"");
  }

  private static Measurement time(String parser, double milliseconds) {
    return new Measurement(parser, "input", milliseconds, 1);
  }

  private static Target speed(String measure, double result) {
    return new Target(measure, result, Target.Unit.SPEED, Target.Bound.ABOVE, 1);
  }
}
