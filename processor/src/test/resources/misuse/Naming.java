package misuse;

import dev.heed.annotation.Observable;

class Naming {
  // error: Cannot observe Naming.Spaced: "two words" cannot be the name of its wrapper. Give a name or prefix that makes a simple Java class name.
  @Observable(name = "two words") record Spaced() {}

  // error: Cannot observe Naming.Dotted: "a.B" cannot be the name of its wrapper.
  @Observable(name = "a.B") record Dotted() {}

  // error: Cannot observe Naming.Keyword: "record" cannot be the name of its wrapper.
  @Observable(name = "record") record Keyword() {}

  @Observable(name = "Twin") record First() {}

  // error: Cannot observe Naming.Second: Twin is also the wrapper of misuse.Naming.First. Part them with @Observable(name = ...) or @Observable.Include(prefix = ...).
  @Observable(name = "Twin") record Second() {}

  // error: Cannot observe Naming.Usurper: a type named misuse.Kinds already exists. Rename that, or name the wrapper with @Observable(name = ...) or @Observable.Include(prefix = ...).
  @Observable(name = "Kinds") record Usurper() {}

  @Observable record Bystander(Second second) {}
}
