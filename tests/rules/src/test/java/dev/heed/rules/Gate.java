package dev.heed.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

/** Holds another thread at a chosen point. The time limits only turn a deadlock into a failure. */
final class Gate implements AutoCloseable {
  private static final int LIMIT_SECONDS = 30;
  private final CountDownLatch reached = new CountDownLatch(1);
  private final CountDownLatch opened = new CountDownLatch(1);
  private CompletableFuture<Void> held;

  static CompletableFuture<Void> start(Runnable work) {
    return CompletableFuture.runAsync(work, task -> daemon(task).start())
        .orTimeout(LIMIT_SECONDS, TimeUnit.SECONDS);
  }

  /** Starts {@code work}, and returns once it has ended or is waiting for a lock. */
  static CompletableFuture<Void> startUntilBlocked(Runnable work) {
    AtomicReference<Thread> thread = new AtomicReference<>();
    CompletableFuture<Void> done =
        CompletableFuture.runAsync(work, task -> thread.set(daemon(task)))
            .orTimeout(LIMIT_SECONDS, TimeUnit.SECONDS);
    thread.get().start();
    while (!done.isDone() && thread.get().getState() != Thread.State.WAITING) {
      Thread.onSpinWait();
    }
    return done;
  }

  /** Starts {@code work}, and returns once that has called {@link #pause}. */
  Gate hold(Runnable work) {
    held = start(work);
    await(reached);
    return this;
  }

  void pause() {
    reached.countDown();
    await(opened);
  }

  /** Lets the held thread go on, and waits for its end. */
  @Override
  public void close() {
    opened.countDown();
    held.join();
  }

  /** Runs {@code meanwhile} while {@code work}, on another thread, is held in {@link #pause}. */
  void during(Runnable work, Runnable meanwhile) {
    hold(work);
    try {
      meanwhile.run();
    } finally {
      close();
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    return thread;
  }

  private static void await(CountDownLatch latch) {
    try {
      assertThat(latch.await(LIMIT_SECONDS, TimeUnit.SECONDS)).as("the other thread came").isTrue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
