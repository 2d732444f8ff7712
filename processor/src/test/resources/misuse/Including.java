package misuse;

import dev.heed.annotation.Observable;

@Observable.Include({
  // error: Cannot observe Runnable: it is an interface that is not sealed.
  Runnable.class,
  // error: Cannot observe int: it is not a class.
  int.class,
  // error: Cannot observe Date: the fields of java.util.Date belong to the JDK, so a write could lose them. Hold a value of that class in a component.
  java.util.Date.class
})
class Including {}
