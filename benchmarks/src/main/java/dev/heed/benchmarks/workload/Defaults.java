package dev.heed.benchmarks.workload;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** The settings of every benchmark, so that JMH's own command line measures as the harness does. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xms256m", "-Xmx256m"})
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public abstract class Defaults {
  /** Keeps the compiler from dropping an allocation. */
  static volatile byte[] garbage = {};

  /**
   * Moves all that is alive to the old generation, where an application's state lives. Stores into
   * it then pay for the collector's write barrier, however little the warm-up allocates.
   */
  static void tenure() {
    System.gc();
    touchYoungGeneration();
  }

  /**
   * Allocates until the young generation has been filled a few times. Memory that is used for the
   * first time costs a page fault, which would otherwise be charged to whoever allocates.
   */
  private static void touchYoungGeneration() {
    long goal = collections() + 3;
    while (collections() < goal) {
      for (int i = 0; i < 100; i++) {
        garbage = new byte[32 * 1024];
      }
    }
  }

  private static long collections() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionCount)
        .sum();
  }
}
