package dev.heed.rules;

import dev.heed.annotation.Observable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** One component of each kind. */
@Observable
@NullMarked
record App(
    Settings settings,
    List<Todo> todos,
    List<String> notes,
    Map<String, Integer> cart,
    Set<String> tags,
    Optional<User> guest,
    @Nullable User user) {}
