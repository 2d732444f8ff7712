package dev.heed.spi;

import dev.heed.Change;
import dev.heed.EditPath;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import dev.heed.internal.shape.RecordShape;
import dev.heed.internal.shape.Shape;
import dev.heed.internal.state.Handle;
import dev.heed.internal.state.Path;
import dev.heed.internal.state.Tap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An interceptor at work: puts what its tap sees into public terms. */
final class Installed<T extends @Nullable Object> extends Tap implements Subscription {
  private final ReadonlyObservable<T> observable;
  private final Interceptor<T> interceptor;

  Installed(ReadonlyObservable<T> observable, Interceptor<T> interceptor) {
    super(stored(observable));
    this.observable = observable;
    this.interceptor = Objects.requireNonNull(interceptor, "interceptor");
    link(true);
  }

  @Override
  public void close() {
    link(false);
  }

  @Override
  protected void aroundRead(Path path, boolean peek, Runnable read) {
    interceptor.read(below(path), peek, read);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  protected void beforeWrite(@Nullable Object before, @Nullable Object after) {
    interceptor.write(Change.between(observable, (T) before, (T) after));
  }

  @Override
  protected void writeFailed(Path path, boolean deleting, RuntimeException error) {
    interceptor.writeFailed(below(path), deleting, error);
  }

  private static Path stored(ReadonlyObservable<?> observable) {
    if (observable instanceof Handle handle && Path.of(handle).upstream() == null) {
      return Path.of(handle);
    }
    throw new IllegalArgumentException(
        "Cannot intercept a computed or a link. Pass the stored state that it reads.");
  }

  private EditPath below(Path path) {
    List<EditPath.Step> steps = new ArrayList<>();
    for (Path up = path.parent(); up != null && path.depth > place.depth; up = up.parent()) {
      Shape holder = up.shape();
      if (holder instanceof RecordShape model) {
        steps.add(0, new EditPath.Component(model.nameOf(path.memberIndex())));
      } else if (holder.face() == Shape.Face.LIST && path.key() instanceof Integer index) {
        steps.add(0, new EditPath.Index(index));
      } else if (path.memberIndex() < 0 && holder.face() != Shape.Face.OPTIONAL) {
        steps.add(0, new EditPath.Key(path.key()));
      }
      path = up;
    }
    return new EditPath(steps);
  }
}
