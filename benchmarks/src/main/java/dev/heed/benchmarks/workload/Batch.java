package dev.heed.benchmarks.workload;

import com.vaadin.signals.Signal;
import com.vaadin.signals.ValueSignal;
import dev.heed.Heed;
import dev.heed.ObservableInt;
import io.reactivex.rxjava3.subjects.Subject;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** Sets many separate sources, in one batch where the library has batches. One sum reads them. */
public class Batch extends Sums {
  @Override
  IntConsumer heed() {
    List<ObservableInt> sources = terms(i -> Heed.observable(0));
    hearHeedSum(sources);
    return value -> Heed.batch(() -> sources.forEach(source -> source.set(value)));
  }

  @Override
  IntConsumer javafx() {
    List<IntegerProperty> sources = terms(i -> new SimpleIntegerProperty());
    hearJavafxSum(sources);
    return value -> sources.forEach(source -> source.set(value));
  }

  @Override
  IntConsumer rxjava() {
    List<Subject<Integer>> sources = terms(i -> new RxStore<>(0).subject);
    hearRxjavaSum(sources);
    return value -> sources.forEach(source -> source.onNext(value));
  }

  @Override
  IntConsumer vaadin() {
    List<ValueSignal<Integer>> sources = terms(i -> new ValueSignal<>(0));
    hearVaadinSum(sources);
    return value -> Signal.runInTransaction(() -> sources.forEach(source -> source.value(value)));
  }
}
