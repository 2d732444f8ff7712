package dev.heed.stress;

import dev.heed.annotation.Observable;
import java.util.List;
import java.util.Map;
import java.util.Set;

@Observable
record Account(int balance, List<Row> rows, Map<Integer, Integer> counts, Set<Integer> tags) {
  static Account of(int balance) {
    return new Account(balance, List.of(), Map.of(), Set.of());
  }
}
