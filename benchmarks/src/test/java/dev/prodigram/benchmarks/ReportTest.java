package dev.prodigram.benchmarks;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
  private final Report report =
      new Report(
          List.of(
              new Measurement("ours", "a.json", 2, 1e6),
              new Measurement("ours", "a.json", 90, 1e6),
              new Measurement("ours", "a.json", 1, 1e6),
              new Measurement("peer", "a.json", 4, 2e6),
              new Measurement("ours", "b.json", 8, 4e6),
              new Measurement("peer", "b.json", 60, 8e6),
              new Measurement("peer", "b.json", 68, 8e6)));

  @Test
  void showsMediansRatiosAndGeometricMeans() {
    assertThat(report.render("ours"))
        .isEqualTo(
            """
            Milliseconds per parse

            | parser       | a.json | b.json | geometric mean |
            | ---          |   ---: |   ---: |           ---: |
            | ours         |   2.00 |   8.00 |           4.00 |
            | peer         |   4.00 |  64.00 |          16.00 |

            Speed of ours as a multiple of each peer's (above 1 is faster)

            | parser       | a.json | b.json | geometric mean |
            | ---          |   ---: |   ---: |           ---: |
            | peer         |   2.00 |   8.00 |           4.00 |

            Megabytes allocated per parse

            | parser       | a.json | b.json | geometric mean |
            | ---          |   ---: |   ---: |           ---: |
            | ours         |   1.00 |   4.00 |           2.00 |
            | peer         |   2.00 |   8.00 |           4.00 |
            """);
  }

  @Test
  void leavesOutRatiosWhenTheSubjectWasNotMeasured() {
    assertThat(report.render("other")).doesNotContain("Speed of");
  }
}
