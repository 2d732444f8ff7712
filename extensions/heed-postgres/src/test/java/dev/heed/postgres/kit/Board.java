package dev.heed.postgres.kit;

import dev.heed.annotation.Observable;
import java.util.List;

@Observable
public record Board(int count, List<Todo> todos) {
  public static final Board EMPTY = new Board(0, List.of());
}
