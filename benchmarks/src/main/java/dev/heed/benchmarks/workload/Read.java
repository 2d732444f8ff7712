package dev.heed.benchmarks.workload;

import com.vaadin.signals.ValueSignal;
import dev.heed.ObservableInt;
import dev.heed.benchmarks.model.App;
import dev.heed.benchmarks.model.ObservableApp;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Reads a field four records deep through a held wrapper. Each library has a benchmark method of
 * its own, since a call through an interface would be a large part of so short a time.
 */
@State(Scope.Thread)
public class Read extends Defaults {
  private final ObservableInt wrapper =
      ObservableApp.of(App.initial()).account().profile().address().zip();
  private final IntegerProperty property = new SimpleIntegerProperty(App.ZIP);
  private final Floor<App> floor = new Floor<>(App.initial(), app -> {});
  private final RxStore<App> store = new RxStore<>(App.initial());
  private final ValueSignal<Integer> signal = new ValueSignal<>(App.ZIP);

  @Setup
  public void setUp() {
    tenure();
  }

  @TearDown
  public void checkValues() {
    List<Integer> values = List.of(heed(), javafx(), floor(), rxjava(), vaadin());
    if (!values.stream().allMatch(value -> value == App.ZIP)) {
      throw new IllegalStateException("Expected to read " + App.ZIP + ", but got " + values);
    }
  }

  @Benchmark
  public int heed() {
    return wrapper.getAsInt();
  }

  @Benchmark
  public int javafx() {
    return property.get();
  }

  @Benchmark
  public int floor() {
    return floor.get().zip();
  }

  @Benchmark
  public int rxjava() {
    return store.get().zip();
  }

  @Benchmark
  public int vaadin() {
    return signal.value();
  }
}
