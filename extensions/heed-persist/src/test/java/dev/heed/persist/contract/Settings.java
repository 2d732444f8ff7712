package dev.heed.persist.contract;

import dev.heed.annotation.Observable;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

@Observable
@NullMarked
public record Settings(Theme theme, int fontSize, @Nullable String owner) {
  public static final Settings INITIAL = new Settings(Theme.LIGHT, 12, "nobody");

  public enum Theme {
    LIGHT,
    DARK
  }

  public Settings {
    if (fontSize < 1) {
      throw new IllegalArgumentException("fontSize must be positive");
    }
  }
}
