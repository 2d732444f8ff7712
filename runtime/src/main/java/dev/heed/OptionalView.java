package dev.heed;

import dev.heed.internal.state.Path;
import java.util.Optional;

/** The reads of an {@code Optional}. */
class OptionalView<E, O> extends Wrapper<Optional<E>> implements ReadonlyOptional<E, O> {
  OptionalView(Path path) {
    super(path);
  }

  @Override
  public O value() {
    return Wrappers.below(this, Path.of(this).entry(null));
  }
}
