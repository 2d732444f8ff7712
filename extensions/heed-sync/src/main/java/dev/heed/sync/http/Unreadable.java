package dev.heed.sync.http;

/** A body is not what was asked for. The message ends a sentence, and may quote the server. */
final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unreadable(String why) {
    super(why);
  }
}
