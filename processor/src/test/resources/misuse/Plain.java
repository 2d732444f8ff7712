package misuse;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import dev.heed.annotation.Observable;
import java.util.ArrayList;
import java.util.function.Supplier;

class Plain {
  @Observable sealed interface Source {}

  // error: Cannot observe Plain.Source: Live holds a live observable inside a sealed type, for which toPlain() has no type. Hold plain values there, or move the observable to a record, List, Set, Map or Optional.
  record Live(ObservableInt n) implements Source {}

  @Observable record Concrete(
      // error: Cannot observe Plain.Concrete: all holds a live observable inside java.util.ArrayList,
      ArrayList<ObservableInt> all) {}

  @Observable sealed interface Result<T> {}

  record Ok<T>(T value) implements Result<T> {}

  @Observable record Holds(
      // error: Cannot observe Plain.Holds: result holds a live observable inside a type argument of misuse.Plain.Result, which is not a record,
      Result<ObservableInt> result) {}

  @Observable record Supplied<S extends Supplier<Integer>>(S s) {}

  @Observable record Bounded(
      // error: Cannot observe Plain.Bounded: supplied holds a live observable inside a bounded or wildcard type argument of misuse.Plain.Supplied,
      Supplied<ObservableInt> supplied) {}

  @Observable record Endless<O extends ReadonlyObservable<O>>(
      // error: Cannot observe Plain.Endless: o holds a live observable inside a type that nests without end,
      O o) {}

  @Observable record Erased<T>(
      // error: Cannot observe Plain.Erased: all holds a live observable inside an array that would be of a type variable,
      ReadonlyObservable<T>[] all) {}

  @Retention(RetentionPolicy.RUNTIME) @interface Serialize {
    Class<?> using();
  }

  private static class Masking {}

  @Observable record Masked(ObservableInt n,
      // error: Cannot observe Plain.Masked: its Plain record cannot repeat @Serialize on card, so a serializer would treat the two differently. Make the annotation and the classes that it names visible to the wrapper.
      @Serialize(using = Masking.class) String card) {}

  // note: The wrapper of Plain.Custom leaves @Serialize off its Plain record, so a serializer may show what the model hides. Annotate the components, or configure the serializer for Plain.
  @Observable @Serialize(using = Object.class) static class Custom {
    public ObservableInt n;
    // note: The wrapper of Plain.Custom makes the field pin public in its Plain record, though it has no public bean getter. To keep it from a serializer, annotate it or make it transient.
    String pin;
  }
}
