package misuse;

import dev.heed.ObservableInt;
import dev.heed.annotation.Observable;

class Mixing {
  // error: Cannot observe Mixing.A: the mix-in java.lang.String is not an interface. Name an interface that the wrapper can implement.
  @Observable(mixins = String.class) record A() {}

  // error: Cannot observe Mixing.B: the mix-in misuse.Plain.Source is sealed.
  @Observable(mixins = Plain.Source.class) record B() {}

  // error: Cannot observe Mixing.C: the mix-in java.lang.Comparable has type parameters that the model does not fit.
  @Observable(mixins = Comparable.class) record C() {}

  interface Text extends dev.heed.Observable<String> {}

  // error: Cannot observe Mixing.D: the mix-in misuse.Mixing.Text is an observable of something other than the model.
  @Observable(mixins = Text.class) record D() {}

  interface Misspelt {
    // error: Cannot observe Mixing.E: the wrapper does not implement cuont() of the mix-in misuse.Mixing.Misspelt. Give it a default body, or declare it as the wrapper does; a method that returns misuse.ObservableMixing_E gives the wrapper itself.
    ObservableInt cuont();
  }

  @Observable(mixins = Misspelt.class) record E(int count) {}

  interface Mistyped {
    // error: Cannot observe Mixing.F: the wrapper does not implement count() of the mix-in misuse.Mixing.Mistyped. Give it a default body, or declare it as the wrapper does: it returns dev.heed.ObservableInt.
    dev.heed.Observable<String> count();
  }

  @Observable(mixins = Mistyped.class) record F(int count) {}

  interface Shadowing {
    // error: Cannot observe Mixing.G: count() of the mix-in misuse.Mixing.Shadowing clashes with a method of the wrapper. Rename it.
    default int count() { return 0; }
  }

  @Observable(mixins = Shadowing.class) record G(int count) {}

  interface Deleting {
    // error: Cannot observe Mixing.H: delete() of the mix-in misuse.Mixing.Deleting clashes with a method of the wrapper.
    default void delete() {}
  }

  @Observable(mixins = Deleting.class) record H() {}

  interface One {
    default void reset() {}
  }

  interface Other {
    // error: Cannot observe Mixing.I: reset() of the mix-in misuse.Mixing.Other clashes with a method of the mix-in misuse.Mixing.One.
    default void reset() {}
  }

  @Observable(mixins = {One.class, Other.class}) record I() {}

  interface Making {
    // error: Cannot observe Mixing.J: of() of the mix-in misuse.Mixing.Making clashes with a method of the wrapper.
    default void of(J j) {}
  }

  @Observable(mixins = Making.class) record J() {}

  private interface Secret {}

  // error: Cannot observe Mixing.K: mixins uses Mixing.Secret, which is not visible to the wrapper.
  @Observable(mixins = Secret.class) record K() {}

  interface Numeric {
    // error: Cannot observe Mixing.Textual: the wrapper does not implement amount() of the mix-in misuse.Mixing.Numeric.
    dev.heed.ReadonlyObservable<? extends Number> amount();
  }

  @Observable(mixins = Numeric.class) record Textual(String amount) {}
}
