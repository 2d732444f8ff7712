package dev.heed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.testing.ReportedErrors;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ConstantTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  @Test
  void constant_readsLikeAnyObservable() {
    ReadonlyObservable<Integer> size = Heed.constant(50);
    List<Integer> heard = new ArrayList<>();

    size.onChange(ListenerOptions.defaults().immediately(), change -> heard.add(change.value()));

    assertThat(heard).containsExactly(50);
    assertThat(size.select(n -> n * 2).get()).isEqualTo(100);
    assertThat(Heed.<String>constant(null).orElse("none")).isEqualTo("none");
  }

  @Test
  void constant_cannotBeCastToWritable() {
    assertThat(Heed.constant(50)).isNotInstanceOf(Observable.class);
  }
}
