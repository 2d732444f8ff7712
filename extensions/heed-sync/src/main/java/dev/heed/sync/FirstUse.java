package dev.heed.sync;

import dev.heed.EditPath;
import dev.heed.Observable;
import dev.heed.Subscription;
import dev.heed.spi.Interceptor;
import java.util.concurrent.atomic.AtomicBoolean;

/** Tells once of a read of an observable. */
final class FirstUse implements Interceptor<Object> {
  private final AtomicBoolean used = new AtomicBoolean();
  private final Runnable then;

  private FirstUse(Runnable then) {
    this.then = then;
  }

  /** {@code then} may run inside a computed. */
  static Subscription of(Observable<Object> observable, Runnable then) {
    return Interceptor.install(observable, new FirstUse(then));
  }

  @Override
  public void read(EditPath path, boolean peek, Runnable read) {
    // The engine itself only peeks.
    if (!peek && !used.getAndSet(true)) {
      then.run();
    }
    read.run();
  }
}
