package dev.heed.rules;

import static dev.heed.rules.Fixtures.assertCollected;
import static dev.heed.rules.Fixtures.heard;
import static dev.heed.rules.Fixtures.newApp;
import static dev.heed.rules.Fixtures.seen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableMap;
import dev.heed.Subscription;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rule 9: a subscription lives until it is closed, and nothing else stays behind. */
class LifetimeTest {
  record Id(int number) {}

  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableApp app = newApp();

  @Test
  void subscriptionThatNobodyHolds_survivesGarbageCollection() {
    var direct = heard(app.todos().byKey(1L).done());
    var computed = heard(app.todos().byKey(1L).select(Todo::done));
    var effect = seen(() -> app.todos().at(0).done().get());
    assertCollected(new WeakReference<>(new Object()));
    app.todos().byKey(1L).done().toggle();
    assertThat(direct).containsExactly(true);
    assertThat(computed).containsExactly(true);
    assertThat(effect).containsExactly(false, true);
  }

  @Test
  void close_stopsOnlyThatSubscription_howeverOftenItIsCalled() {
    List<String> calls = new ArrayList<>();
    Subscription listener = app.notes().onChange(change -> calls.add("closed listener"));
    Subscription effect = Heed.observe(() -> calls.add("effect " + app.notes().size()));
    app.notes().onChange(change -> calls.add("open listener"));
    List.of(listener, effect, listener, effect).forEach(Subscription::close);
    app.notes().clear();
    assertThat(calls).containsExactly("effect 3", "open listener");
  }

  @Test
  void wrappersThatNobodyObserves_leaveNothingBehind() {
    ObservableMap<Id, String, Observable<String>> map = Heed.map(Map.of());
    var sizes = seen(map::size);
    assertCollected(visit(map));
    map.put(new Id(2), "two");
    assertThat(sizes).containsExactly(0, 1);
  }

  private static WeakReference<Id> visit(ObservableMap<Id, String, Observable<String>> map) {
    Id id = new Id(1);
    assertThat(map.at(id).get()).isNull();
    map.at(id).onChange(change -> {}).close();
    Heed.observe(() -> map.containsKey(id)).close();
    return new WeakReference<>(id);
  }
}
