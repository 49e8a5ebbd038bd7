package dev.prodigram.samples.serving;

import dev.prodigram.Grammar;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.runtime.Cursor;
import java.util.List;

/** A grammar whose cursor depends on a field, which a production sets. */
@Grammar(start = Fences.Texts.class)
final class Fences {
  private String close = "";

  @Production("texts*")
  record Texts(List<Text> texts) {}

  record Fence() {}

  @Production("fence text:quoted")
  record Text(Fence fence, String text) {}

  @Production("close:/[A-Z]+/ ':'")
  Fence fence(String close) {
    this.close = close;
    return new Fence();
  }

  @Token("<")
  String quoted(Cursor cursor) {
    return cursor.readUntil(close);
  }
}
