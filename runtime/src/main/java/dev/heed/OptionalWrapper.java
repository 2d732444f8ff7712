package dev.heed;

import dev.heed.internal.state.Path;
import java.util.Optional;

/** An {@code Optional}. */
final class OptionalWrapper<E, O> extends OptionalView<E, O>
    implements ObservableOptional<E, O>, Writable<Optional<E>> {
  OptionalWrapper(Path path) {
    super(path);
  }
}
