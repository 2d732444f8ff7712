package dev.heed.samples.quickstart;

import dev.heed.annotation.Observable;

/** How the program looks. */
@Observable
record Settings(Theme theme, int fontSize) {
  enum Theme {
    LIGHT,
    DARK
  }
}
