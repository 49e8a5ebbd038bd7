package dev.prodigram.runtime.internal.table;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The texts of {@code @Expected}. The tables of release 0.1.0 end before them. */
public final class DescriptionTable {
  private final Map<Integer, String> byRule = new HashMap<>();
  private final Map<Integer, String> byItem = new HashMap<>();

  DescriptionTable(PackedNumbers in) {
    if (in.hasNext()) {
      String[] texts = new String[in.next()];
      for (int i = 0; i < texts.length; i++) {
        texts[i] = in.string();
      }
      read(in, texts, byRule);
      read(in, texts, byItem);
    }
  }

  private static void read(PackedNumbers in, String[] texts, Map<Integer, String> descriptions) {
    for (int key : in.rising()) {
      descriptions.put(key, texts[in.next()]);
    }
  }

  public boolean isEmpty() {
    return byRule.isEmpty() && byItem.isEmpty();
  }

  /** What stands for the tokens that can begin the rule. */
  public @Nullable String ofRule(int rule) {
    return byRule.get(rule);
  }

  /** What stands for the item's token, which begins an enum constant. */
  public @Nullable String ofItem(int item) {
    return byItem.get(item);
  }
}
