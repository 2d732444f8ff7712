package dev.heed.javafx;

import dev.heed.Heed;
import dev.heed.Scope;
import dev.heed.Subscription;
import dev.heed.spi.Observation;
import org.jspecify.annotations.Nullable;

/**
 * Subscriptions that are made each time a part of a view is shown, and closed each time it goes. So
 * state never holds on to a view that nobody can see.
 */
final class Attachment implements Subscription {
  private final Premise premise = Premise.current();
  private final Scope scope = Scope.create();
  private final @Nullable Presence presence;
  private final Runnable setUp;
  private final Runnable follow = this::follow;
  private @Nullable Scope active;

  private Attachment(@Nullable Object owner, Runnable setUp) {
    this.presence = Presence.of(owner);
    this.setUp = setUp;
  }

  /** Runs {@code setUp} in a new scope each time that {@code owner} is shown. */
  static Attachment whileShown(Object owner, Runnable setUp) {
    Updates.requireThread();
    return new Attachment(owner, setUp).start();
  }

  /**
   * Runs {@code effect} now, and keeps it running while {@code owner} is shown; or until this is
   * closed, if {@code owner} is nothing that can be in a window.
   */
  static Attachment effect(@Nullable Object owner, Runnable effect) {
    Updates.requireThread();
    Attachment attachment = new Attachment(owner, () -> Fx.observe(effect));
    if (!attachment.isShown()) {
      attachment.open(() -> attachment.premise.run(effect));
    }
    return attachment.start();
  }

  /** Runs {@code cleanUp} on the JavaFX thread when this is closed. */
  Attachment onClose(Runnable cleanUp) {
    scope.own((Subscription) () -> Updates.onThread(cleanUp));
    return this;
  }

  boolean isClosed() {
    return scope.isClosed();
  }

  @Override
  public void close() {
    scope.close();
  }

  private Attachment start() {
    Presence watched = presence;
    if (watched != null) {
      watched.addListener(follow);
      onClose(() -> watched.removeListener(follow));
    }
    follow();
    return this;
  }

  private boolean isShown() {
    return presence == null || presence.isShown();
  }

  private void follow() {
    boolean shown = isShown();
    if (shown && active == null) {
      open(setUp);
    } else if (!shown && active != null) {
      Scope leaving = active;
      active = null;
      leaving.close();
    }
  }

  private void open(Runnable work) {
    if (scope.isClosed()) {
      return;
    }
    Scope opened = scope.call(Scope::create);
    active = opened;
    try {
      opened.run(() -> Heed.untracked(() -> premise.assume(() -> done(work))));
    } catch (RuntimeException error) {
      // The caller may be JavaFX, half-way through adding a node to a scene.
      opened.close();
      Observation.report(error);
    }
  }

  private Attachment done(Runnable work) {
    work.run();
    return this;
  }
}
