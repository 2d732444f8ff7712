package dev.heed.stress;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;

@Observable
record Row(int id, int count) {
  // Not on the component: JDK 17 garbles such an annotation when Lincheck rewrites the class.
  @Key
  @Override
  public int id() {
    return id;
  }
}
