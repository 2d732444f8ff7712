package dev.heed.samples.forum;

import dev.heed.annotation.Observable;
import java.util.List;
import java.util.stream.IntStream;

@Observable
record Forum(List<User> users, List<Post> posts) {
  /** A thousand users with a hundred posts each. */
  static Forum example() {
    return new Forum(
        IntStream.range(0, 1000).mapToObj(id -> new User(id, "user" + id)).toList(),
        IntStream.range(0, 100_000)
            .mapToObj(id -> new Post(id, id % 1000, "post" + id, id / 1000))
            .toList());
  }
}
