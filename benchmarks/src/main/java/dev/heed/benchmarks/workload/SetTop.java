package dev.heed.benchmarks.workload;

import com.vaadin.signals.Signal;
import com.vaadin.signals.ValueSignal;
import dev.heed.ObservableInt;
import dev.heed.benchmarks.model.App;
import dev.heed.benchmarks.model.ObservableApp;
import java.util.function.IntConsumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.openjdk.jmh.annotations.Param;

/** Sets a top-level field. */
public class SetTop extends Writes {
  @Param({"heed", "floor", "rxjava", "javafx", "vaadin"})
  public String library = "";

  @Override
  IntConsumer prepare() {
    return switch (library) {
      case "heed" -> heed();
      case "floor" -> floor();
      case "rxjava" -> rxjava();
      case "javafx" -> javafx();
      case "vaadin" -> vaadin();
      default -> throw unknown(library);
    };
  }

  private IntConsumer heed() {
    ObservableInt count = ObservableApp.of(App.initial()).count();
    count.onChange(change -> hear(change.value()));
    return count::set;
  }

  private IntConsumer floor() {
    Floor<App> floor = new Floor<>(App.initial(), app -> hear(app.count()));
    return value -> floor.update(app -> app.withCount(value));
  }

  private IntConsumer rxjava() {
    RxStore<App> store = new RxStore<>(App.initial());
    subscriptions.add(store.subject.subscribe(app -> hear(app.count())));
    return value -> store.subject.onNext(store.get().withCount(value));
  }

  private IntConsumer javafx() {
    IntegerProperty count = new SimpleIntegerProperty();
    count.addListener((property, previous, value) -> hear(value.intValue()));
    return count::set;
  }

  private IntConsumer vaadin() {
    ValueSignal<Integer> count = new ValueSignal<>(0);
    Signal.effect(() -> hear(count.value()));
    return count::value;
  }
}
