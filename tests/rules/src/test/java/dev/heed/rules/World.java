package dev.heed.rules;

import dev.heed.annotation.Observable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The model of the random test. With {@code copying}, its constructor stores copies of its own. */
@Observable
@NullMarked
record World(
    boolean copying,
    Settings settings,
    @Nullable User user,
    Optional<User> guest,
    List<Todo> todos,
    List<Integer> numbers,
    List<Settings> presets,
    Map<String, Integer> cart,
    Map<String, List<Todo>> boards,
    Set<String> tags) {
  World {
    if (copying) {
      todos = List.copyOf(todos);
      numbers = new ArrayList<>(numbers);
      presets = List.copyOf(presets);
      cart = new LinkedHashMap<>(cart);
      boards = new LinkedHashMap<>(boards);
      tags = new LinkedHashSet<>(tags);
    }
  }
}
