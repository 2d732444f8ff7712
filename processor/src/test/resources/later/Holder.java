package later;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.annotation.Observable;
import java.util.List;

@Observable public record Holder(Later one, List<Later> many) {
  @Observable record Outer(Holder holder) {}

  @Observable.Include(Latest.class) static class Includes {}

  public static void laterTypes_areReached() {
    var outer = ObservableHolder_Outer.of(new Outer(new Holder(new Later(1), List.of(new Later(2)))));
    outer.holder().one().set(new Later(5));
    assertThat(outer.holder().many().byKey(2).id().get()).isEqualTo(2);
    assertThat(outer.get().holder().one()).isEqualTo(new Later(5));
    assertThat(ObservableLatest.of(new Latest(3)).n().get()).isEqualTo(3);
  }
}
