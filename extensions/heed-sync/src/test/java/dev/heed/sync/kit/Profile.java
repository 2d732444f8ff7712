package dev.heed.sync.kit;

import dev.heed.annotation.Observable;
import java.util.List;
import java.util.Map;
import java.util.Set;

@Observable
public record Profile(
    String name,
    Range range,
    List<Todo> todos,
    Map<String, Integer> stock,
    Set<String> tags,
    List<String> lines) {
  public static final Profile BLANK =
      new Profile("", new Range(0, 10), List.of(), Map.of(), Set.of(), List.of());

  @Observable
  public record Range(int low, int high) {
    public Range {
      if (low > high) {
        throw new IllegalArgumentException("low is above high");
      }
    }
  }
}
