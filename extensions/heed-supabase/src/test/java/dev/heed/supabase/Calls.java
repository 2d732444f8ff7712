package dev.heed.supabase;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.sync.remote.Page;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.Remote;
import dev.heed.sync.remote.RemoteCollection;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Row;
import dev.heed.sync.remote.Write;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Calls a remote as the engine does. */
final class Calls {
  private static final int PATIENCE = 60;

  private Calls() {}

  /** All pages of one read. */
  record Outcome<K, R>(boolean full, List<R> rows, List<K> deleted, String cursor) {}

  static JsonNode json(String singleQuoted) {
    return JsonMapper.shared().readTree(singleQuoted.replace('\'', '"'));
  }

  static <K, R> CompletableFuture<Page<K, R>> firstPage(RemoteCollection<K, R> remote) {
    return remote.list(new Read(remote.target(), null, null));
  }

  static <K, R> Outcome<K, R> read(RemoteCollection<K, R> remote, String cursor) {
    List<R> rows = new ArrayList<>();
    List<K> deleted = new ArrayList<>();
    Page<K, R> page = null;
    for (int pages = 0; page == null || page.next() != null; pages++) {
      assertThat(pages).isLessThan(100);
      String next = page == null ? null : page.next();
      page = await(remote.list(new Read(remote.target(), cursor, next)));
      page.rows().stream().map(Row::value).forEach(rows::add);
      deleted.addAll(page.deleted());
    }
    return new Outcome<>(page.full(), rows, deleted, page.cursor());
  }

  static <R> Write<R> fresh(Remote remote, R value, boolean resent) {
    String id = UUID.randomUUID().toString();
    return new Write<>(remote.target(), id, value, null, null, (ObjectNode) json("{}"), resent);
  }

  static <R> Write<R> edit(Remote remote, R value, String version, String changes) {
    String id = UUID.randomUUID().toString();
    return new Write<>(
        remote.target(), id, value, value, version, (ObjectNode) json(changes), false);
  }

  /** Throws what the future failed with. */
  static <T> T await(CompletableFuture<T> future) {
    try {
      return future.get(PATIENCE, SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  static <T> T next(BlockingQueue<T> queue) {
    try {
      T next = queue.poll(PATIENCE, SECONDS);
      assertThat(next).as("what was waited for").isNotNull();
      return next;
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  static RemoteException failure(CompletableFuture<?> future) {
    Object outcome = await(future.handle((value, failure) -> failure == null ? value : failure));
    assertThat(outcome).isInstanceOf(RemoteException.class);
    return (RemoteException) outcome;
  }
}
