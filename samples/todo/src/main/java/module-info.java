import org.jspecify.annotations.NullMarked;

/** A to-do list for the desktop, with or without a server. */
@NullMarked
module dev.heed.samples.todo {
  requires dev.heed.javafx;
  requires dev.heed.sqlite;
  requires dev.heed.sync;
  requires static org.jspecify;

  opens dev.heed.samples.todo to
      javafx.graphics,
      tools.jackson.databind;
}
