package dev.heed.rules;

import static dev.heed.rules.Fixtures.heard;
import static dev.heed.rules.Fixtures.seen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rule 11: what a listener or effect throws goes to the error handler and harms nobody. */
class FailingListenersTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableInt count = Heed.observable(0);
  private final RuntimeException failure = new ArithmeticException("broken");

  @Test
  void writeStands_andTheOthersStillRun() {
    var earlier = heard(count);
    count.onChange(
        change -> {
          throw failure;
        });
    var later = seen(count);
    count.set(1);
    count.set(2);
    assertThat(earlier).containsExactly(1, 2);
    assertThat(later).containsExactly(0, 1, 2);
    assertThat(errors.take()).containsExactly(failure, failure);
  }

  @Test
  void effectThatThrowsBeforeItsFirstRead_keepsItsInputs() {
    boolean[] broken = {false};
    var seen =
        seen(
            () -> {
              if (broken[0]) {
                throw failure;
              }
              return count.get();
            });
    broken[0] = true;
    count.set(1);
    broken[0] = false;
    count.set(0);
    assertThat(seen).containsExactly(0, 0);
    assertThat(errors.take()).containsExactly(failure);
  }

  @Test
  void effectThatThrowsInItsFirstRun_staysSubscribed() {
    var seen = seen(() -> 10 / count.get());
    count.set(2);
    assertThat(errors.take()).singleElement().isInstanceOf(ArithmeticException.class);
    assertThat(seen).containsExactly(5);
  }

  @Test
  void listenerOfAFailingComputed_goesOnFromWhatItLastHeard() {
    List<String> heard = new ArrayList<>();
    count.select(n -> 10 / (n - 1)).onChange(c -> heard.add(c.previous() + ">" + c.value()));
    count.set(1);
    count.set(2);
    assertThat(errors.take()).singleElement().isInstanceOf(ArithmeticException.class);
    assertThat(heard).containsExactly("-10>10");
  }

  @Test
  void defaultHandler_logs() {
    Heed.setErrorHandler(errors.original());
    count.onChange(
        change -> {
          throw failure;
        });
    assertThat(logged(count::increment)).containsExactly(failure);
  }

  @Test
  void handlerThatThrows_harmsNobodyEither() {
    RuntimeException second = new IllegalStateException();
    Heed.setErrorHandler(
        error -> {
          throw second;
        });
    count.onChange(
        change -> {
          throw failure;
        });
    var heard = heard(count);
    assertThat(logged(count::increment)).containsExactly(failure, second);
    assertThat(heard).containsExactly(1);
  }

  private static List<Throwable> logged(Runnable action) {
    List<Throwable> thrown = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.heed");
    logger.setFilter(entry -> !thrown.add(entry.getThrown()));
    try {
      action.run();
    } finally {
      logger.setFilter(null);
    }
    return thrown;
  }
}
