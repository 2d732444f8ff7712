package dev.heed.benchmarks.workload;

import com.vaadin.signals.Signal;
import com.vaadin.signals.ValueSignal;
import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.subjects.Subject;
import java.util.function.IntConsumer;
import javafx.beans.binding.IntegerExpression;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.openjdk.jmh.annotations.Param;

/** Sets the source of a chain of computeds, each of which adds one. The last has the listener. */
public class Chain extends Writes {
  @Param({"heed", "javafx", "rxjava", "vaadin"})
  public String library = "";

  @Param("100")
  public int size;

  @Override
  IntConsumer prepare() {
    return switch (library) {
      case "heed" -> heed();
      case "javafx" -> javafx();
      case "rxjava" -> rxjava();
      case "vaadin" -> vaadin();
      default -> throw unknown(library);
    };
  }

  private IntConsumer heed() {
    ObservableInt source = Heed.observable(0);
    ReadonlyObservable<Integer> end = source;
    for (int i = 0; i < size; i++) {
      ReadonlyObservable<Integer> previous = end;
      end = Heed.computed(() -> previous.get() + 1);
    }
    end.onChange(change -> hear(change.value()));
    return source::set;
  }

  private IntConsumer javafx() {
    IntegerProperty source = new SimpleIntegerProperty();
    IntegerExpression end = source;
    for (int i = 0; i < size; i++) {
      end = end.add(1);
    }
    end.addListener((binding, previous, value) -> hear(value.intValue()));
    retained.add(end);
    return source::set;
  }

  private IntConsumer rxjava() {
    Subject<Integer> source = new RxStore<>(0).subject;
    Observable<Integer> end = source;
    for (int i = 0; i < size; i++) {
      end = end.map(value -> value + 1);
    }
    subscriptions.add(end.subscribe(this::hear));
    return source::onNext;
  }

  private IntConsumer vaadin() {
    ValueSignal<Integer> source = new ValueSignal<>(0);
    Signal<Integer> chain = source;
    for (int i = 0; i < size; i++) {
      chain = chain.map(value -> value + 1);
    }
    Signal<Integer> end = chain;
    Signal.effect(() -> hear(end.value()));
    return source::value;
  }
}
