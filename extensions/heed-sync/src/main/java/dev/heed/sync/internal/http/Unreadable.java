package dev.heed.sync.internal.http;

/** A body is not what was asked for. The message ends a sentence, and may quote the server. */
public final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unreadable(String why) {
    super(why);
  }
}
