package dev.heed.samples.settings;

import dev.heed.annotation.Observable;
import java.time.LocalDate;
import java.util.List;

@Observable
record Settings(Theme theme, int fontSize, List<String> recent, int runs, LocalDate firstRun) {
  enum Theme {
    LIGHT,
    DARK
  }

  Settings {
    if (fontSize < 6 || fontSize > 72) {
      throw new IllegalArgumentException("fontSize must be from 6 to 72, not " + fontSize);
    }
  }
}
