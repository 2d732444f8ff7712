package dev.heed.benchmarks.workload;

import io.reactivex.rxjava3.subjects.BehaviorSubject;
import io.reactivex.rxjava3.subjects.Subject;

/**
 * State in the manner of RxJava: a {@code BehaviorSubject}, written through its serialized view.
 */
final class RxStore<T> {
  private final BehaviorSubject<T> latest;
  final Subject<T> subject;

  RxStore(T initial) {
    latest = BehaviorSubject.createDefault(initial);
    subject = latest.toSerialized();
  }

  @SuppressWarnings("NullAway") // A subject with a default always has a value.
  T get() {
    return latest.getValue();
  }
}
