package live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.heed.Heed;
import dev.heed.ObservableBoolean;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import dev.heed.annotation.Observable;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

public class Live {
  @Retention(RetentionPolicy.RUNTIME) @Target({ElementType.FIELD, ElementType.METHOD}) @interface Ignore {}

  @Observable record User(String name) {}

  @Observable record Gauge(@Ignore String secret, ReadonlyObservable<Integer> level) {}

  @Observable record Panel(ObservableLive_User user, ObservableLive_User.View seen, Gauge gauge, List<Optional<Gauge>> gauges, Map<String, dev.heed.Observable<List<ObservableInt>>> deep, Set<? extends ReadonlyObservable<? extends Number>> numbers, ObservableInt[] array, @Nullable ObservableBoolean missing, Consumer<ObservableLive_User> callback) {}

  @Observable record Sum(ObservableInt a, ObservableInt b) {}

  @Observable record Node(String label, @Nullable ObservableLive_Node next) {}

  @Observable record Box<T>(T value, List<Box<T>> more) {}

  @Observable record Source<T>(ReadonlyObservable<T> source) {}

  @Observable record Bound<O extends ReadonlyObservable<String>>(O text) {}

  @Observable record Boxes(Box<ObservableInt> boxed, Source<String> text, Source<ObservableInt> twice, Source<?> any, Bound<dev.heed.Observable<String>> bound, ObservableLive_Source<Long> wrapper) {}

  @Observable record Keys(Map<ObservableInt, String> byNumber) {}

  public static void plain_replacesObservablesAtEveryDepth() {
    var user = ObservableLive_User.of(new User("ada"));
    ObservableInt one = Heed.observable(1);
    Gauge gauge = new Gauge("s", one);
    var panel = ObservableLive_Panel.of(new Panel(user, user.asReadonly(), gauge, List.of(Optional.of(gauge), Optional.empty()), Map.of("k", Heed.observable(List.of(one))), Set.of(one), new ObservableInt[] {one}, null, null));
    one.increment();
    user.name().set("grace");
    ObservableLive_Panel.Plain plain = panel.toPlain();
    List<User> users = List.of(plain.user(), plain.seen());
    ObservableLive_Gauge.Plain plainGauge = plain.gauge();
    List<Optional<ObservableLive_Gauge.Plain>> gauges = plain.gauges();
    Map<String, List<Integer>> deep = plain.deep();
    Set<Number> numbers = plain.numbers();
    Integer[] array = plain.array();
    Boolean missing = plain.missing();
    assertThat(users).containsOnly(new User("grace"));
    assertThat(plainGauge).isEqualTo(new ObservableLive_Gauge.Plain("s", 2));
    assertThat(gauges).containsExactly(Optional.of(plainGauge), Optional.empty());
    assertThat(deep).isEqualTo(Map.of("k", List.of(2)));
    assertThat(numbers).containsExactly(2);
    assertThat(array).containsExactly(2);
    assertThat(missing).isNull();
    assertThat(panel.asReadonly().gauge().toPlain()).isEqualTo(plainGauge);
  }

  public static void plain_isTrackedAndSeesWholeBatches() {
    ObservableInt a = Heed.observable(1);
    ObservableInt b = Heed.observable(1);
    var sum = ObservableLive_Sum.of(new Sum(a, b));
    List<String> seen = new ArrayList<>();
    Subscription effect = Heed.observe(() -> seen.add(sum.toPlain().toString()));
    Heed.batch(() -> {
      a.increment();
      b.increment();
    });
    a.increment();
    effect.close();
    assertThat(seen).containsExactly("Plain[a=1, b=1]", "Plain[a=2, b=2]", "Plain[a=3, b=2]");
  }

  public static void model_mayHoldItsOwnWrapper() {
    var last = ObservableLive_Node.of(new Node("b", null));
    var first = ObservableLive_Node.of(new Node("a", last));
    assertThat(first.toPlain().next().label()).isEqualTo("b");
  }

  public static void cycle_isReported() {
    var node = ObservableLive_Node.of(new Node("a", null));
    node.next().set(node);
    assertThatIllegalStateException().isThrownBy(() -> node.toPlain()).withMessageContaining("holds itself");
  }

  public static void plain_followsTypeArguments() {
    ObservableInt one = Heed.observable(1);
    var text = Heed.observable("t");
    var boxes = ObservableLive_Boxes.of(new Boxes(new Box<>(one, List.of(new Box<>(one, List.of()))), new Source<>(text), new Source<>(Heed.computed(() -> one)), new Source<>(text), new Bound<>(text), ObservableLive_Source.of(new Source<>(Heed.observable(5L)))));
    Box<Integer> boxed = boxes.toPlain().boxed();
    String source = boxes.toPlain().text().source();
    Integer twice = boxes.toPlain().twice().source();
    String bound = boxes.toPlain().bound().text();
    Long wrapper = boxes.toPlain().wrapper().source();
    assertThat(boxed).isEqualTo(new Box<>(1, List.of(new Box<>(1, List.of()))));
    assertThat(List.<Object>of(source, twice, boxes.toPlain().any().source(), bound, wrapper)).containsExactly("t", 1, "t", "t", 5L);
  }

  public static void keysThatBecomeEqual_areReported() {
    var keys = ObservableLive_Keys.of(new Keys(Map.of(Heed.observable(1), "a", Heed.observable(1), "b")));
    assertThatIllegalStateException().isThrownBy(() -> keys.toPlain()).withMessageContaining("two of its keys");
  }

  public static void plain_keepsASerializersAnnotations() throws Exception {
    assertThat(ObservableLive_Gauge.Plain.class.getMethod("secret").getAnnotation(Ignore.class)).isNotNull();
  }
}
