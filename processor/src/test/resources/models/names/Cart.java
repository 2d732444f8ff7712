package names;

import dev.heed.annotation.Observable;

class Cart {
  @Observable record Item(int n) {}
}
