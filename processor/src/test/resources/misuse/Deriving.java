package misuse;

import dev.heed.annotation.Derived;
import dev.heed.annotation.Observable;

class Deriving {
  @Observable record A() {
    // error: Cannot observe Deriving.A: the @Derived method f() has parameters. Use a visible instance method that takes nothing and returns a value, or remove @Derived.
    @Derived int f(int x) { return x; }
  }

  @Observable record B() {
    // error: Cannot observe Deriving.B: the @Derived method f() is static.
    @Derived static int f() { return 1; }
  }

  @Observable record C() {
    // error: Cannot observe Deriving.C: the @Derived method f() returns nothing.
    @Derived void f() {}
  }

  @Observable record D() {
    // error: Cannot observe Deriving.D: the @Derived method f() is not visible to the wrapper.
    @Derived private int f() { return 1; }
  }

  @Observable record E() {
    // error: Cannot observe Deriving.E: the @Derived method f() has type parameters.
    @Derived <T> T f() { return null; }
  }

  @Observable record F(
      // error: Cannot observe Deriving.F: the @Derived method n() is the accessor of a component.
      @Derived int n) {}

  @Observable record G() {
    // error: Cannot observe Deriving.G: f() throws the checked java.io.IOException, which a wrapper cannot pass on. Throw an unchecked exception.
    @Derived int f() throws java.io.IOException { return 1; }
  }
}
