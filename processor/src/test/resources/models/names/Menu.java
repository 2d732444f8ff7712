package names;

import dev.heed.annotation.Observable;

class Menu {
  @Observable record Item(String s) {}
}
