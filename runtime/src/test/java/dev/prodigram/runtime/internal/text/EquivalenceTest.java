package dev.prodigram.runtime.internal.text;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class EquivalenceTest {
  private int comparisons;

  private final class Text {
    final Equivalence equivalence = new Equivalence();
    final int content;

    Text(int content) {
      this.content = content;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      comparisons++;
      return other instanceof Text text && content == text.content;
    }

    @Override
    public int hashCode() {
      return content;
    }
  }

  @Test
  void comparesEachTextOnceHoweverOftenItIsAsked() {
    List<Text> texts = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      texts.add(new Text(i % 3));
    }
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      Text one = texts.get(random.nextInt(texts.size()));
      Text other = texts.get(random.nextInt(texts.size()));
      assertThat(one.equivalence.isEqual(one, other.equivalence, other))
          .isEqualTo(one.content == other.content);
    }
    assertThat(comparisons).isLessThan(texts.size());
  }

  @Test
  void tellsApartTextsWithOneHashCode() {
    assertThat(new Equivalence().isEqual("Aa", new Equivalence(), "BB")).isFalse();
  }
}
