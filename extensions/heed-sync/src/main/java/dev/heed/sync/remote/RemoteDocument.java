package dev.heed.sync.remote;

import java.util.concurrent.CompletableFuture;

/**
 * One value on a server, loaded and saved whole. {@link Remote} has the rules for all calls.
 *
 * @param <R> the type of the value as the server has it
 */
public non-sealed interface RemoteDocument<R> extends Remote {
  /**
   * Reads the document. {@link Read#cursor()} is the version that the engine holds, if any, and
   * {@link Read#page()} is null.
   */
  CompletableFuture<Loaded<R>> load(Read query);

  /**
   * Stores the document. {@link Write#previous()} is null if the server is not known to have one.
   * If the server's version is not {@link Write#version()}, fail with {@link
   * RemoteException#conflict}.
   */
  CompletableFuture<Versioned<R>> save(Write<R> write);
}
