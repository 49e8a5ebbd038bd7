package dev.prodigram.processor.emit;

import dev.prodigram.processor.grammar.Descriptions;
import dev.prodigram.processor.grammar.Rule;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes what the runtime's {@code DescriptionTable} reads. */
final class DescriptionEncoder {
  private DescriptionEncoder() {}

  static void write(Blueprint blueprint, Packer out) {
    Descriptions descriptions = blueprint.semantics().descriptions();
    SortedMap<Integer, String> byRule = new TreeMap<>();
    descriptions.ofRules().forEach((rule, text) -> byRule.put(rule.index(), text));
    SortedMap<Integer, String> byItem = new TreeMap<>();
    int items = 0;
    for (Rule rule : blueprint.grammar().rules()) {
      for (var constant : descriptions.ofConstants().getOrDefault(rule, Map.of()).entrySet()) {
        byItem.put(items + constant.getKey(), constant.getValue());
      }
      items += rule.right().size();
    }
    Numbering<String> texts = new Numbering<>();
    Packer uses = new Packer();
    for (SortedMap<Integer, String> each : List.of(byRule, byItem)) {
      uses.rising(each.keySet());
      each.values().forEach(text -> uses.number(texts.of(text)));
    }
    out.each(texts.values(), out::string);
    out.append(uses);
  }
}
