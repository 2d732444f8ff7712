import org.jspecify.annotations.NullMarked;

/** Binds JavaFX controls to observables. Start at {@code dev.heed.javafx.Fx}. */
@NullMarked
module dev.heed.javafx {
  requires transitive dev.heed;
  requires transitive javafx.controls;
  requires static org.jspecify;

  exports dev.heed.javafx;
  exports dev.heed.javafx.scroll;
}
