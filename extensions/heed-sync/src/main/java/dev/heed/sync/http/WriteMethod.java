package dev.heed.sync.http;

/** The HTTP method that saves a document or updates a row. */
public enum WriteMethod {
  /** Sends the whole value. */
  POST,
  /** Sends the whole value. */
  PUT,
  /** Sends the top-level fields that changed, or the whole value if it is not a JSON object. */
  PATCH
}
