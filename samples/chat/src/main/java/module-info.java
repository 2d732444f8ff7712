/** A chat whose answers stream in. */
module dev.heed.samples.chat {
  requires dev.heed.javafx;
  requires static org.jspecify;
}
