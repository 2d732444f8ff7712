package records;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.annotation.Observable;
import java.util.List;

@SuppressWarnings("removal")
public class Aged {
  @Observable @Deprecated(since = "2", forRemoval = true) record Old(int n) {}

  @Deprecated(forRemoval = true) enum Gone { A }

  /** @deprecated with the annotation */
  @Deprecated static class Stale {}

  @Observable record Current(Old old, List<Gone> gone, Stale stale, int legacy) {
    @Deprecated @Override public int legacy() {
      return legacy;
    }
  }

  public static void deprecation_isPassedOnAndCausesNoWarning() throws Exception {
    var current = ObservableAged_Current.of(new Current(new Old(1), List.of(Gone.A), null, 1));
    current.old().n().increment();
    assertThat(current.get().old().n()).isEqualTo(2);
    assertThat(ObservableAged_Old.class.getAnnotation(Deprecated.class).forRemoval()).isTrue();
    assertThat(ObservableAged_Current.class.getMethod("legacy").getAnnotation(Deprecated.class)).isNotNull();
    assertThat(ObservableAged_Current.class.getMethod("gone").getAnnotation(Deprecated.class)).isNull();
  }
}
