package dev.heed.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each test runs on a new thread, since the main thread's stack can be larger than the default. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LongChainTest {
  private static final int LINKS = 10_000;

  @RegisterExtension final Reported reported = new Reported();

  private final ObservableInt source = Heed.observable(0);
  private final List<Integer> heard = new ArrayList<>();
  private int runs;

  /** What a link reads, beside the link before it. */
  enum Link {
    NOTHING_ELSE,
    THE_SOURCE_FIRST,
    THE_SOURCE_LAST;

    int endFor(int source) {
      return source + LINKS * (this == NOTHING_ELSE ? 1 : source);
    }
  }

  @ParameterizedTest
  @EnumSource
  void unobserved_updates_runningEachLinkOnce(Link link) {
    ReadonlyObservable<Integer> end = chain(link);
    runs = 0;

    source.set(2);

    assertThat(end.get()).isEqualTo(link.endFor(2));
    assertThat(runs).isEqualTo(LINKS);
  }

  @ParameterizedTest
  @EnumSource
  void observed_closed_andObservedAgain_updates(Link link) {
    ReadonlyObservable<Integer> end = chain(link);
    Subscription listener = end.onChange(change -> heard.add(change.value()));
    source.set(1);
    listener.close();
    source.set(2);
    Heed.observe(() -> heard.add(end.get()));
    source.set(3);

    assertThat(heard).containsExactly(link.endFor(1), link.endFor(2), link.endFor(3));
  }

  @ParameterizedTest
  @EnumSource
  void rollback_restoresEveryLink(Link link) {
    ReadonlyObservable<Integer> end = chain(link);
    end.onChange(change -> heard.add(change.value()));

    assertThatThrownBy(
            () ->
                Heed.batch(
                    () -> {
                      source.set(5);
                      throw new ArithmeticException("saw " + end.get());
                    }))
        .hasMessage("saw " + link.endFor(5));

    assertThat(end.get()).isEqualTo(link.endFor(0));
    source.set(1);
    assertThat(heard).containsExactly(link.endFor(1));
  }

  @Test
  void coldChainThatIsTooLong_failsClearly_andWorksOnceReadInOrder() {
    List<ReadonlyObservable<Integer>> links = coldChain();
    ReadonlyObservable<Integer> end = links.get(links.size() - 1);

    assertThatThrownBy(end::get)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("nest too deeply")
        .hasMessageContaining("as you build it");

    links.forEach(ReadonlyObservable::get);
    end.onChange(change -> heard.add(change.value()));
    source.set(1);
    assertThat(heard).containsExactly(links.size());
  }

  @Test
  void coldChainThatIsTooLong_undoesTheBatchThatReadIt_andFreesTheLock() throws Exception {
    List<ReadonlyObservable<Integer>> links = coldChain();

    assertThatThrownBy(
            () ->
                Heed.batch(
                    () -> {
                      source.set(7);
                      links.get(links.size() - 1).get();
                    }))
        .hasMessageContaining("nest too deeply");

    assertThat(links.get(10).get()).isEqualTo(10);
    Crew.PLATFORM.run(1, thread -> source.increment());
    assertThat(links.get(10).get()).isEqualTo(11);
  }

  private List<ReadonlyObservable<Integer>> coldChain() {
    List<ReadonlyObservable<Integer>> links = new ArrayList<>(List.of(source));
    for (int i = 0; i < 5 * LINKS; i++) {
      links.add(links.get(i).select(n -> n + 1));
    }
    return links;
  }

  private ReadonlyObservable<Integer> chain(Link link) {
    ReadonlyObservable<Integer> end = source;
    for (int i = 0; i < LINKS; i++) {
      ReadonlyObservable<Integer> before = end;
      end =
          Heed.computed(
              () -> {
                runs++;
                return switch (link) {
                  case NOTHING_ELSE -> before.get() + 1;
                  case THE_SOURCE_FIRST -> source.get() + before.get();
                  case THE_SOURCE_LAST -> before.get() + source.get();
                };
              });
      end.get();
    }
    return end;
  }
}
