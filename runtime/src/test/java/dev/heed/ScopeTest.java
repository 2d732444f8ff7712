package dev.heed;

import static dev.heed.testing.Probes.isCollected;
import static dev.heed.testing.Probes.onAnotherThread;
import static dev.heed.testing.Probes.rolledBack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.testing.ReportedErrors;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ScopeTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  private final ObservableInt count = Heed.observable(0);
  private final List<String> log = new ArrayList<>();

  @Test
  void close_endsListenersEffectsAndNestedScopes() {
    Scope scope =
        Scope.of(
            () -> {
              listen("outer");
              Scope.of(() -> Heed.observe(() -> log.add("inner " + count.get())));
            });
    listen("free");
    count.set(1);

    scope.close();
    count.set(2);

    assertThat(log).containsExactly("inner 0", "outer 1", "inner 1", "free 1", "free 2");
    assertThat(scope.isClosed()).isTrue();
  }

  @Test
  void nestedScope_closesAlone() {
    Scope outer = Scope.of(() -> listen("outer"));
    outer.call(() -> Scope.of(() -> listen("inner"))).close();

    count.set(1);

    assertThat(log).containsExactly("outer 1");
  }

  @Test
  void close_goesNewestFirst_once_andPastAFailure() {
    Scope scope = Scope.of(() -> Heed.onCleanUp(() -> log.add("first")));
    scope.own(
        (AutoCloseable)
            () -> {
              throw new IOException("stuck");
            });
    scope.run(() -> Heed.onCleanUp(() -> log.add("last")));
    scope.run(() -> Heed.onCleanUp(scope::close));

    scope.close();
    scope.close();

    assertThat(log).containsExactly("last", "first");
    assertThat(errors.take()).containsExactly("stuck");
  }

  @Test
  void closedScope_closesWhatJoinsIt() {
    Scope scope = Scope.create();
    scope.close();

    scope.run(
        () -> {
          listen("late");
          Heed.observe(() -> log.add("effect"));
          Heed.onCleanUp(() -> log.add("clean-up"));
        });
    count.set(1);

    assertThat(log).containsExactly("clean-up");
  }

  @Test
  void setUpThatThrows_leavesNothingRunning() {
    assertThatThrownBy(
            () ->
                Scope.of(
                    () -> {
                      listen("half");
                      throw new ArithmeticException();
                    }))
        .isInstanceOf(ArithmeticException.class);
    listen("free");

    count.set(1);

    assertThat(log).containsExactly("free 1");
  }

  @Test
  void whatAListenerMakes_belongsToItsScope_notTheWriters() {
    Scope own =
        Scope.of(() -> count.onChange(ListenerOptions.defaults().once(), c -> listen("made")));
    onAnotherThread(() -> Scope.of(() -> count.set(1)).close());

    count.set(2);
    own.close();
    count.set(3);

    assertThat(log).containsExactly("made 2");
  }

  @Test
  void whatAComputedMakes_doesNotBelongToItsReader() {
    ReadonlyObservable<Subscription> lazy = Heed.computed(() -> listen("lazy"));
    Scope.of(lazy::get).close();

    count.set(1);

    assertThat(log).containsExactly("lazy 1");
  }

  @Test
  void whatAnEffectMakes_isClosedBeforeItRunsAgain() {
    Subscription outer =
        Heed.observe(
            () -> {
              int run = count.get();
              Heed.observe(() -> log.add("run " + run + " sees " + count.get()));
              Heed.onCleanUp(() -> log.add("end " + run));
            });

    count.set(1);
    outer.close();
    count.set(2);

    assertThat(log).containsExactly("run 0 sees 0", "end 0", "run 1 sees 1", "end 1");
  }

  @Test
  void cleanUp_isNotTracked_andRunsEvenIfTheEffectThrew() {
    ObservableInt other = Heed.observable(0);
    Heed.observe(
        () -> {
          Heed.onCleanUp(() -> log.add("end " + other.get()));
          throw new IllegalStateException("run " + count.get());
        });

    count.set(1);
    other.set(1);

    assertThat(log).containsExactly("end 0");
    assertThat(errors.take()).containsExactly("run 0", "run 1");
  }

  @Test
  void effectThatIsClosedDuringARun_cleansUpWhenThatEnds() {
    Scope scope = Scope.create();
    scope.run(
        () ->
            Heed.observe(
                () -> {
                  count.get();
                  onAnotherThread(scope::close);
                  Heed.onCleanUp(() -> log.add("clean-up"));
                  log.add("end of run");
                }));

    count.set(1);

    assertThat(log).containsExactly("end of run", "clean-up");
  }

  @Test
  void closingInsideABatch_holdsEvenIfItRollsBack() {
    Scope scope = Scope.of(() -> listen("gone"));

    rolledBack(scope::close);
    count.set(1);

    assertThat(log).isEmpty();
  }

  @Test
  void scope_forgetsWhatWasClosedByHand() {
    Scope scope = Scope.create();
    WeakReference<Subscription> listener = new WeakReference<>(scope.call(() -> listen("brief")));
    WeakReference<Scope> nested = new WeakReference<>(scope.call(Scope::create));

    listener.get().close();
    nested.get().close();

    assertThat(isCollected(listener) && isCollected(nested)).isTrue();
    assertThat(scope.isClosed()).isFalse();
  }

  @Test
  void cleanUpWithNoOwner_isRefused() {
    assertThatThrownBy(() -> Heed.onCleanUp(() -> {}))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("inside Heed.observe or Scope.run");
  }

  private Subscription listen(String name) {
    return count.onChange(change -> log.add(name + " " + change.value()));
  }
}
