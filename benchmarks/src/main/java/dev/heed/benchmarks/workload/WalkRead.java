package dev.heed.benchmarks.workload;

import dev.heed.benchmarks.model.App;
import dev.heed.benchmarks.model.ObservableApp;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Reads a field four records deep, walking from the root each time. */
@State(Scope.Thread)
public class WalkRead extends Defaults {
  private final ObservableApp app = ObservableApp.of(App.initial());
  private final Floor<App> floor = new Floor<>(App.initial(), unused -> {});

  @Setup
  public void setUp() {
    tenure();
  }

  @TearDown
  public void checkValues() {
    if (heed() != App.ZIP || floor() != App.ZIP) {
      throw new IllegalStateException(
          "Expected to read " + App.ZIP + ", but got " + List.of(heed(), floor()));
    }
  }

  @Benchmark
  public int heed() {
    return app.account().profile().address().zip().getAsInt();
  }

  @Benchmark
  public int floor() {
    return floor.get().zip();
  }
}
