package dev.heed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.testing.ReportedErrors;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SchedulerTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  @Test
  void system_runsOnDaemons_andATaskThatBlocksDelaysNoOther() throws Exception {
    CompletableFuture<Thread> second = new CompletableFuture<>();
    CompletableFuture<Thread> first = new CompletableFuture<>();

    Scheduler.system()
        .schedule(
            Duration.ZERO,
            () -> {
              Scheduler.system()
                  .schedule(Duration.ZERO, () -> second.complete(Thread.currentThread()));
              second.join();
              first.complete(Thread.currentThread());
            });

    assertThat(List.of(first.get(30, TimeUnit.SECONDS), second.join())).allMatch(Thread::isDaemon);
  }

  @Test
  void ofAnExecutor_takesAnyDelay_andCancelsOnClose() {
    ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(1);
    executor.setRemoveOnCancelPolicy(true);
    try {
      Subscription timer =
          Scheduler.of(executor).schedule(Duration.ofSeconds(Long.MAX_VALUE), () -> {});
      assertThat(executor.getQueue()).hasSize(1);

      timer.close();

      assertThat(executor.getQueue()).isEmpty();
    } finally {
      executor.shutdownNow();
    }
  }
}
