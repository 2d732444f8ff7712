package dev.heed.sync.http;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.sync.remote.Loaded;
import dev.heed.sync.remote.Page;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.Remote;
import dev.heed.sync.remote.RemoteCollection;
import dev.heed.sync.remote.RemoteDocument;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Write;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Calls a remote as the engine does. */
final class Calls {
  static final String KEY = "0b9f6c1e-7d55-4c53-9d0e-3f1a2b4c5d6e";
  static final HttpOptions PLAIN = HttpOptions.defaults();
  static final Settings DARK = new Settings("dark", 14);
  static final String DARK_JSON = "{'theme':'dark','fontSize':14}";
  static final Todo MILK = new Todo("a", "milk", false);
  static final String MILK_JSON = "{'id':'a','title':'milk','done':false}";

  private Calls() {}

  static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  static HttpDocument<Settings> settings(Loopback server, HttpOptions options) {
    return HttpDocument.json(() -> server.url("/settings"), Settings.class, options);
  }

  static HttpCollection<String, Todo> todos(Loopback server, HttpOptions options) {
    return HttpCollection.of(() -> server.url("/todos"), String.class, Todo.class, options);
  }

  static <T> CompletableFuture<Loaded<T>> load(RemoteDocument<T> remote) {
    return remote.load(new Read(remote.target(), null, null));
  }

  static <K, R> CompletableFuture<Page<K, R>> list(RemoteCollection<K, R> remote) {
    return remote.list(new Read(remote.target(), null, null));
  }

  static <K, R> List<Page<K, R>> pages(RemoteCollection<K, R> remote, String cursor) {
    List<Page<K, R>> pages = new ArrayList<>();
    String next = null;
    do {
      pages.add(await(remote.list(new Read(remote.target(), cursor, next))));
      next = pages.get(pages.size() - 1).next();
      assertThat(pages).hasSizeLessThan(20);
    } while (next != null);
    return pages;
  }

  /** The write of something that the server does not have. */
  static <R> Write<R> fresh(Remote remote, R value) {
    return new Write<>(remote.target(), KEY, value, null, null, fields("{}"), false);
  }

  static <R> Write<R> edit(Remote remote, R value, String version, String changes) {
    return new Write<>(remote.target(), KEY, value, value, version, fields(changes), false);
  }

  static <R> Write<R> again(Write<R> write) {
    return new Write<>(
        write.target(),
        KEY,
        write.value(),
        write.previous(),
        write.version(),
        write.changes(),
        true);
  }

  /** Throws what the future failed with. */
  static <T> T await(CompletableFuture<T> future) {
    try {
      return future.get(30, SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  static RemoteException failure(CompletableFuture<?> future) {
    Object outcome = await(future.handle((value, failure) -> failure == null ? value : failure));
    assertThat(outcome).isInstanceOf(RemoteException.class);
    return (RemoteException) outcome;
  }

  private static ObjectNode fields(String singleQuoted) {
    return (ObjectNode) JsonMapper.shared().readTree(json(singleQuoted));
  }
}
