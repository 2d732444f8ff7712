package dev.heed.benchmarks.workload;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A workload of one operation, repeated on a state that belongs to one thread. */
@State(Scope.Thread)
public abstract class Writes extends Counted {
  @Benchmark
  public void run() {
    operate();
  }
}
