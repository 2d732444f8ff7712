package dev.heed.benchmarks.workload;

import com.vaadin.signals.ValueSignal;
import dev.heed.Heed;
import dev.heed.ObservableInt;
import io.reactivex.rxjava3.subjects.Subject;
import java.util.function.IntConsumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** Sets one source, which many computeds read, which one sum reads. */
public class Diamond extends Sums {
  @Override
  IntConsumer heed() {
    ObservableInt source = Heed.observable(0);
    hearHeedSum(terms(i -> Heed.computed(() -> source.getAsInt() + i)));
    return source::set;
  }

  @Override
  IntConsumer javafx() {
    IntegerProperty source = new SimpleIntegerProperty();
    hearJavafxSum(terms(i -> source.add(i)));
    return source::set;
  }

  @Override
  IntConsumer rxjava() {
    Subject<Integer> source = new RxStore<>(0).subject;
    hearRxjavaSum(terms(i -> source.map(value -> value + i)));
    return source::onNext;
  }

  @Override
  IntConsumer vaadin() {
    ValueSignal<Integer> source = new ValueSignal<>(0);
    hearVaadinSum(terms(i -> source.map(value -> value + i)));
    return source::value;
  }
}
