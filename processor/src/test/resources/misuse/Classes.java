package misuse;

import dev.heed.annotation.Observable;
import java.util.ArrayList;
import java.util.Optional;

class Classes {
  @Observable static class NoGetter {
    // error: Cannot observe Classes.NoGetter: the field pin cannot be read, so a write would lose it. Add a visible getter of its type, or make it transient if it is not state.
    private int pin;
  }

  @Observable static class NoSetter {
    // error: Cannot observe Classes.NoSetter: the field created cannot be restored, so a write would lose it. Add a constructor parameter of its name and type (in a jar, compiled with -parameters). Builders and factories are not used.
    final long created = System.nanoTime();
  }

  @Observable static class Converts {
    // error: Cannot observe Classes.Converts: the field celsius cannot be restored
    final double celsius;

    Converts(double fahrenheit) { celsius = (fahrenheit - 32) / 1.8; }
  }

  @Observable static class Compares {
    // error: Cannot observe Classes.Compares: the field n cannot be restored, so a write would lose it. Add a visible setter, or a constructor parameter
    private int n;

    int n() { return n; }

    boolean n(int other) { return n == other; }
  }

  static class Base {
    // error: Cannot observe Classes.Inherits: the field secret cannot be read
    private int secret;
  }

  @Observable static class Inherits extends Base {}

  static class Counted {
    int n;
  }

  @Observable static class Hides extends Counted {
    // error: Cannot observe Classes.Hides: it has two fields named n, so a write would lose one. Rename one.
    int n;
  }

  // error: Cannot observe Classes.Names: the fields of java.util.ArrayList belong to the JDK
  @Observable @SuppressWarnings("serial") static class Names extends ArrayList<String> {}

  // error: Cannot observe Classes.Factory: it has no constructor that its wrapper can call. Add a visible one whose parameters are named after fields.
  @Observable static class Factory {
    private Factory() {}
  }

  @Observable static class Risky {
    // error: Cannot observe Classes.Risky: its constructor throws the checked java.lang.Exception
    Risky() throws Exception {}
  }

  @Observable static class Cached {
    // note: The wrapper of Classes.Cached leaves out the transient field hash, which each write resets. To keep it, give it a getter and a setter or a constructor parameter.
    private transient int hash;
  }

  @Observable static class Wraps {
    // error: Cannot observe Classes.Wraps: the field nick cannot be read, as getNick() returns another type, java.util.Optional<java.lang.String>. Add a getter of the field's type, or make the field visible. Replace a lazy field with a @Derived method.
    private String nick;

    Optional<String> getNick() { return Optional.ofNullable(nick); }
  }

  @Observable static class Built {
    // error: Cannot observe Classes.Built: the constructor that takes n is not visible to the wrapper, which uses no builder or factory. Make that constructor package-private or public.
    final int n;

    private Built(int n) { this.n = n; }
  }
}
