package dev.heed.benchmarks.workload;

import com.vaadin.signals.Signal;
import com.vaadin.signals.ValueSignal;
import dev.heed.ObservableInt;
import dev.heed.benchmarks.model.App;
import dev.heed.benchmarks.model.ObservableApp;
import java.util.function.IntConsumer;
import org.openjdk.jmh.annotations.Param;

/**
 * Sets a field four records deep. A JavaFX property has no depth: {@link SetTop} has its figure.
 */
public class SetDeep extends Writes {
  @Param({"heed", "floor", "rxjava", "vaadin"})
  public String library = "";

  @Override
  IntConsumer prepare() {
    return switch (library) {
      case "heed" -> heed();
      case "floor" -> floor();
      case "rxjava" -> rxjava();
      case "vaadin" -> vaadin();
      default -> throw unknown(library);
    };
  }

  private IntConsumer heed() {
    ObservableInt zip = ObservableApp.of(App.initial()).account().profile().address().zip();
    zip.onChange(change -> hear(change.value()));
    return zip::set;
  }

  private IntConsumer floor() {
    Floor<App> floor = new Floor<>(App.initial(), app -> hear(app.zip()));
    return value -> floor.update(app -> app.withZip(value));
  }

  private IntConsumer rxjava() {
    RxStore<App> store = new RxStore<>(App.initial());
    subscriptions.add(store.subject.subscribe(app -> hear(app.zip())));
    return value -> store.subject.onNext(store.get().withZip(value));
  }

  private IntConsumer vaadin() {
    ValueSignal<App> signal = new ValueSignal<>(App.initial());
    Signal.effect(() -> hear(signal.value().zip()));
    return value -> signal.update(app -> app.withZip(value));
  }
}
