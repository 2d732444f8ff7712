package dev.heed.stress;

import dev.heed.annotation.Observable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A model that can contain itself in each way that there is, but for a keyed list. */
@Observable
record Nest(
    int value,
    @Nullable Nest member,
    List<Nest> list,
    Map<String, Nest> map,
    Optional<Nest> optional) {}
