package dev.heed.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;

/** Runs work on several threads that start together, and fails if one throws or never ends. */
enum Crew {
  PLATFORM,
  VIRTUAL;

  /** By how much the profile {@code long} multiplies the work. */
  static final int EFFORT = Integer.getInteger("stress.effort", 1);

  /** Only a deadlock gets near this. */
  static final long PATIENCE_SECONDS = 120L * EFFORT;

  /** The kinds of thread that this JDK has. Test reports name the kind of each run. */
  static List<Crew> available() {
    return Runtime.version().feature() >= 21 ? List.of(PLATFORM, VIRTUAL) : List.of(PLATFORM);
  }

  void run(int threads, IntConsumer work) throws Exception {
    ThreadFactory factory = factory();
    CyclicBarrier start = new CyclicBarrier(threads);
    List<FutureTask<Void>> tasks = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      int index = i;
      FutureTask<Void> task =
          new FutureTask<>(
              () -> {
                start.await();
                work.accept(index);
                return null;
              });
      tasks.add(task);
      Thread thread = factory.newThread(task);
      thread.setDaemon(true);
      thread.start();
    }
    for (FutureTask<Void> task : tasks) {
      task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }
  }

  private ThreadFactory factory() throws ReflectiveOperationException {
    if (this == PLATFORM) {
      return Thread::new;
    }
    // By reflection, since the tests are compiled for Java 17.
    Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
    return (ThreadFactory)
        Class.forName("java.lang.Thread$Builder").getMethod("factory").invoke(builder);
  }
}
