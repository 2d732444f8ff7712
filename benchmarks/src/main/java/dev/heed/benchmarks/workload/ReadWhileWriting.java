package dev.heed.benchmarks.workload;

import dev.heed.ObservableInt;
import dev.heed.benchmarks.model.App;
import dev.heed.benchmarks.model.ObservableApp;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Group;
import org.openjdk.jmh.annotations.GroupThreads;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Two threads read a field four records deep while a third sets it. */
@State(Scope.Group)
@SuppressWarnings("NullAway.Init") // JMH calls setUp.
public class ReadWhileWriting extends Counted {
  @Param({"heed", "floor", "rxjava"})
  public String library = "";

  private IntSupplier reader;

  @Benchmark
  @Group("run")
  @GroupThreads(2)
  public int read() {
    return reader.getAsInt();
  }

  @Benchmark
  @Group("run")
  public void write() {
    operate();
  }

  @Override
  IntConsumer prepare() {
    return switch (library) {
      case "heed" -> heed();
      case "floor" -> floor();
      case "rxjava" -> rxjava();
      default -> throw unknown(library);
    };
  }

  private IntConsumer heed() {
    ObservableInt zip = ObservableApp.of(App.initial()).account().profile().address().zip();
    zip.onChange(change -> hear(change.value()));
    reader = zip;
    return zip::set;
  }

  private IntConsumer floor() {
    Floor<App> floor = new Floor<>(App.initial(), app -> hear(app.zip()));
    reader = () -> floor.get().zip();
    return value -> floor.update(app -> app.withZip(value));
  }

  private IntConsumer rxjava() {
    RxStore<App> store = new RxStore<>(App.initial());
    subscriptions.add(store.subject.subscribe(app -> hear(app.zip())));
    reader = () -> store.get().zip();
    return value -> store.subject.onNext(store.get().withZip(value));
  }
}
