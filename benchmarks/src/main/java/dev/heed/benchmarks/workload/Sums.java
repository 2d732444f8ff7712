package dev.heed.benchmarks.workload;

import com.vaadin.signals.Signal;
import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import io.reactivex.rxjava3.core.Observable;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.IntegerBinding;
import javafx.beans.binding.IntegerExpression;
import org.openjdk.jmh.annotations.Param;

/** A workload whose one listener hears the sum of many values. */
public abstract class Sums extends Writes {
  @Param({"heed", "javafx", "rxjava", "vaadin"})
  public String library = "";

  @Param("100")
  public int size;

  abstract IntConsumer heed();

  abstract IntConsumer javafx();

  abstract IntConsumer rxjava();

  abstract IntConsumer vaadin();

  /** JavaFX and RxJava report every partial sum. */
  @Override
  int notificationsPerOperation() {
    return library.equals("javafx") || library.equals("rxjava") ? size : 1;
  }

  @Override
  final IntConsumer prepare() {
    return switch (library) {
      case "heed" -> heed();
      case "javafx" -> javafx();
      case "rxjava" -> rxjava();
      case "vaadin" -> vaadin();
      default -> throw unknown(library);
    };
  }

  final <T> List<T> terms(IntFunction<T> term) {
    return IntStream.range(0, size).mapToObj(term).toList();
  }

  final void hearHeedSum(List<? extends ReadonlyObservable<Integer>> terms) {
    ReadonlyObservable<Integer> sum =
        Heed.computed(
            () -> {
              int total = 0;
              for (ReadonlyObservable<Integer> term : terms) {
                total += term.get();
              }
              return total;
            });
    sum.onChange(change -> hear(change.value()));
  }

  final void hearJavafxSum(List<? extends IntegerExpression> terms) {
    IntegerBinding sum =
        Bindings.createIntegerBinding(
            () -> {
              int total = 0;
              for (IntegerExpression term : terms) {
                total += term.get();
              }
              return total;
            },
            terms.toArray(IntegerExpression[]::new));
    sum.addListener((binding, previous, value) -> hear(value.intValue()));
    retained.add(sum);
  }

  final void hearRxjavaSum(List<? extends Observable<Integer>> terms) {
    Observable<Integer> sum =
        Observable.combineLatest(
            terms,
            values -> {
              int total = 0;
              for (Object value : values) {
                total += (Integer) value;
              }
              return total;
            });
    subscriptions.add(sum.subscribe(this::hear));
  }

  final void hearVaadinSum(List<? extends Signal<Integer>> terms) {
    Signal<Integer> sum =
        Signal.computed(
            () -> {
              int total = 0;
              for (Signal<Integer> term : terms) {
                total += term.value();
              }
              return total;
            });
    Signal.effect(() -> hear(sum.value()));
  }
}
