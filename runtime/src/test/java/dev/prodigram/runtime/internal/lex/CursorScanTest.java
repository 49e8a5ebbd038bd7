package dev.prodigram.runtime.internal.lex;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import org.junit.jupiter.api.Test;

class CursorScanTest {
  private final CursorScan cursor = new CursorScan(Source.of("x<😀ab\r\nc]]"), 1, 2, null);

  @Test
  void readsCodePoints() {
    assertThat(cursor.peek()).isEqualTo(0x1F600);
    assertThat(cursor.read(2)).isEqualTo("😀a");
    assertThat(cursor.next()).isEqualTo('b');
    assertThat(cursor.span().text()).isEqualTo("<😀ab");
  }

  @Test
  void readsLinesAndTakesOnlyWhatIsThere() {
    assertThat(cursor.takeLineBreak()).isFalse();
    assertThat(cursor.readLine()).isEqualTo("😀ab");
    assertThat(cursor.takeLineBreak()).isTrue();
    assertThat(cursor.take("cd")).isFalse();
    assertThat(cursor.readUntil("]]")).isEqualTo("c");
    assertThat(cursor.atEnd()).isTrue();
    assertThat(cursor.peek()).isEqualTo(-1);
  }

  @Test
  void runningOutOfInputIsAnErrorAtTheToken() {
    assertThat(assertThrows(SyntaxException.class, () -> cursor.readUntil(">")).getMessage())
        .startsWith("<input>:1:2: this is never closed: '>' is missing");
    assertThat(
            assertThrows(SyntaxException.class, () -> cursor.read(Integer.MAX_VALUE))
                .span()
                .column())
        .isEqualTo(2);
    assertThrows(IllegalArgumentException.class, () -> cursor.read(-1));
  }
}
