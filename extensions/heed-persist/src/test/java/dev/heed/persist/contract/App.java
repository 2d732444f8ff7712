package dev.heed.persist.contract;

import dev.heed.annotation.Observable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;

@Observable
@NullMarked
public record App(Settings settings, List<Todo> todos, Map<String, Integer> cart) {
  public static ObservableApp fresh() {
    return ObservableApp.of(
        new App(Settings.INITIAL, List.of(Todo.of(1), Todo.of(2)), Map.of("tea", 1)));
  }
}
