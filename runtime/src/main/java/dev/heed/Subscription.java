package dev.heed;

/**
 * A running listener or effect. It lives until it is closed, whether or not anyone holds it. One
 * that was made inside a {@link Scope} or an effect is closed with that.
 */
public interface Subscription extends AutoCloseable {
  /**
   * Stops it for good. A run that has begun on another thread finishes; no other begins. Closing
   * again does nothing.
   */
  @Override
  void close();
}
