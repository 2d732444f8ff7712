package dev.heed.sync;

import dev.heed.Scheduler;
import dev.heed.persist.PersistOptions;
import dev.heed.sync.remote.Remote;
import java.lang.reflect.Type;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;

/**
 * Options of a {@link Sync}. Immutable: each method returns new options.
 *
 * <pre>{@code
 * Sync.open(todos, remote, storage, "todos",
 *     SyncOptions.<Todo>defaults().poll(Duration.ofMinutes(1)).onReport(ui::tell));
 * }</pre>
 *
 * @param <T> the type of a row or document here
 * @param <R> its type for the remote
 */
public final class SyncOptions<T, R> {
  /** Changed only before it is put here, so the final field publishes it safely. */
  final Values<T, R> values;

  private SyncOptions(Values<T, R> values) {
    this.values = values;
  }

  /**
   * Sends edits at once, retries without end, lets the client win, holds refused writes, and logs
   * reports.
   */
  public static <T> SyncOptions<T, T> defaults() {
    return new SyncOptions<>(new Values<>(row -> row, row -> row));
  }

  /** Calls the remote only during {@link Sync#sync()}, and neither polls nor subscribes. */
  public SyncOptions<T, R> manual() {
    return with(next -> next.manual = true);
  }

  /** Reads again when {@code interval} has passed since the last read. */
  public SyncOptions<T, R> poll(Duration interval) {
    require(interval.toMillis() > 0, "Cannot poll every %s. Pass 1 ms or more.", interval);
    return with(next -> next.poll = interval);
  }

  /**
   * Sends when there has been no edit for {@code quiet}, but no later than {@code longest} after
   * the first unsent one.
   */
  public SyncOptions<T, R> debounce(Duration quiet, Duration longest) {
    require(
        !quiet.isNegative() && longest.compareTo(quiet) >= 0,
        "Cannot debounce by %s. Pass 0 <= quiet <= longest.",
        List.of(quiet, longest));
    return with(
        next -> {
          next.quiet = quiet;
          next.longest = longest;
        });
  }

  /**
   * Calls the remote only while {@code condition} holds, and catches up when it comes to hold. It
   * runs as a computed. A change of anything that is not observable is noticed at the next edit,
   * poll or {@link Sync#sync()}. It does not keep users apart: {@link Remote#target()} does.
   */
  public SyncOptions<T, R> onlyWhile(BooleanSupplier condition) {
    Objects.requireNonNull(condition, "condition");
    return with(next -> next.condition = condition);
  }

  /**
   * Makes no call before the first edit, the first {@link Sync#sync()}, or the first read or new
   * listener after {@code open}: of the observable, a part of it or a parent. A {@code peek()} does
   * not count. Local storage is still loaded at once. It does not work on a link.
   */
  public SyncOptions<T, R> startOnFirstUse() {
    return with(next -> next.lazy = true);
  }

  /**
   * Waits about {@code first} after a failure, and twice as long after each further one, up to
   * {@code longest}. Each wait is cut by up to half, at random. The default is 1 s to 1 min.
   */
  public SyncOptions<T, R> backoff(Duration first, Duration longest) {
    require(
        first.toMillis() > 0 && longest.compareTo(first) >= 0,
        "Cannot back off by %s. Pass 1 ms <= first <= longest.",
        List.of(first, longest));
    return with(
        next -> {
          next.firstRetry = first;
          next.longestRetry = longest;
        });
  }

  /**
   * Stops after so many failures in a row, until the next edit, poll, event from the remote or
   * {@link Sync#sync()}. Edits stay pending.
   */
  public SyncOptions<T, R> maxAttempts(int attempts) {
    require(attempts > 0, "Cannot try %s times. Pass 1 or more.", attempts);
    return with(next -> next.maxAttempts = attempts);
  }

  /**
   * Decides conflicts: {@code Conflict::clientWins}, {@code Conflict::serverWins}, or your own
   * function, whose null deletes the row. It runs under the write lock and must not block. If it
   * throws, the client wins. Each conflict is reported as well.
   */
  public SyncOptions<T, R> onConflict(Function<Conflict<T>, ? extends @Nullable T> resolve) {
    Objects.requireNonNull(resolve, "resolve");
    return with(next -> next.onConflict = resolve);
  }

  /**
   * Picks from the server's answer to a write. {@code pick} gets the row as sent and as answered,
   * and returns the one to merge in. A later read may still bring the whole row.
   */
  public SyncOptions<T, R> onAnswer(BinaryOperator<T> pick) {
    Objects.requireNonNull(pick, "pick");
    return with(next -> next.onAnswer = pick);
  }

  /**
   * Hands each report to {@code handler}, in order and under no lock. A report is stored until the
   * handler has returned, so after a crash it may come again. It must not wait for {@link
   * Sync#sync()}.
   */
  public SyncOptions<T, R> onReport(Consumer<? super Report<T>> handler) {
    Objects.requireNonNull(handler, "handler");
    return with(next -> next.onReport = handler);
  }

  /**
   * Says that the server has moved, and was {@code former}, of which only {@link Remote#target()}
   * is used. The state and the edits of that target become those of the present one.
   */
  public SyncOptions<T, R> movedFrom(Remote former) {
    Objects.requireNonNull(former, "former");
    return with(next -> next.former = former);
  }

  /**
   * Takes a refused edit back, so that only its {@linkplain #onReport report} still has it. By
   * default it is kept, and held until the row is edited, resent or discarded.
   */
  public SyncOptions<T, R> rollBackRefused() {
    return with(next -> next.keepsRefused = false);
  }

  /**
   * Gives the remote a type of its own, with other names or encrypted fields. The sync merges and
   * stores local values, and works out changed fields on remote ones, which Jackson must be able to
   * write and read. {@code toRemote} may run under the write lock, so it must not block.
   *
   * @throws IllegalStateException after {@link #softDelete}, which depends on the remote type
   */
  @SuppressWarnings("unchecked")
  public <S> SyncOptions<T, S> transform(
      Class<S> type,
      Function<? super T, ? extends S> toRemote,
      Function<? super S, ? extends T> toLocal) {
    if (values.markDeleted != null) {
      throw new IllegalStateException("Cannot transform after softDelete. Swap the two calls.");
    }
    Values<T, S> next = (Values<T, S>) values.clone();
    next.remoteType = Objects.requireNonNull(type, "type");
    next.toRemote = Objects.requireNonNull(toRemote, "toRemote");
    next.toLocal = Objects.requireNonNull(toLocal, "toLocal");
    return new SyncOptions<>(next);
  }

  /**
   * Deletes a row by updating it to {@code mark} of it, and takes a row for which {@code isDeleted}
   * holds out of the collection. Adding it again is an update too.
   */
  public SyncOptions<T, R> softDelete(Predicate<? super R> isDeleted, UnaryOperator<R> mark) {
    Objects.requireNonNull(isDeleted, "isDeleted");
    Objects.requireNonNull(mark, "mark");
    return with(
        next -> {
          next.isDeleted = isDeleted;
          next.markDeleted = mark;
        });
  }

  /** Sets the options of local storage: mapper, migrations, encryption, and its own scheduler. */
  public SyncOptions<T, R> persist(PersistOptions options) {
    Objects.requireNonNull(options, "options");
    return with(next -> next.persist = options);
  }

  /**
   * Gives the type of the whole observable, where Heed does not know it: {@code new
   * TypeReference<Map<String, Integer>>() {}}.
   */
  public SyncOptions<T, R> type(TypeReference<?> type) {
    Type given = type.getType();
    return with(next -> next.type = given);
  }

  /** Runs the sync's work, its calls to the remote included, on {@code scheduler}. */
  public SyncOptions<T, R> scheduler(Scheduler scheduler) {
    Objects.requireNonNull(scheduler, "scheduler");
    return with(next -> next.scheduler = scheduler);
  }

  /** Takes {@link SyncStatus#lastSync()} from {@code clock}. Nothing else depends on the time. */
  public SyncOptions<T, R> clock(InstantSource clock) {
    Objects.requireNonNull(clock, "clock");
    return with(next -> next.clock = clock);
  }

  /** Draws jitter and idempotency keys from {@code random}, which no other run may repeat. */
  public SyncOptions<T, R> random(RandomGenerator random) {
    Objects.requireNonNull(random, "random");
    return with(next -> next.random = random);
  }

  private SyncOptions<T, R> with(Consumer<Values<T, R>> change) {
    Values<T, R> next = values.clone();
    change.accept(next);
    return new SyncOptions<>(next);
  }

  private static void require(boolean holds, String otherwise, Object given) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise.formatted(given));
    }
  }

  static final class Values<T, R> implements Cloneable {
    private static final RandomGenerator RANDOM = new SecureRandom();

    boolean manual;
    boolean lazy;
    boolean keepsRefused = true;
    @Nullable Remote former;
    @Nullable Duration poll;
    Duration quiet = Duration.ZERO;
    Duration longest = Duration.ZERO;
    BooleanSupplier condition = () -> true;
    Duration firstRetry = Duration.ofSeconds(1);
    Duration longestRetry = Duration.ofMinutes(1);
    int maxAttempts = Integer.MAX_VALUE;
    Function<Conflict<T>, ? extends @Nullable T> onConflict = Conflict::clientWins;
    BinaryOperator<T> onAnswer = (sent, answer) -> answer;
    Consumer<? super Report<T>> onReport = Values::log;
    @Nullable Class<R> remoteType;
    Function<? super T, ? extends R> toRemote;
    Function<? super R, ? extends T> toLocal;
    Predicate<? super R> isDeleted = row -> false;
    @Nullable UnaryOperator<R> markDeleted;
    PersistOptions persist = PersistOptions.defaults();
    @Nullable Type type;
    Scheduler scheduler = Scheduler.system();
    InstantSource clock = InstantSource.system();
    RandomGenerator random = RANDOM;

    private Values(Function<T, R> toRemote, Function<R, T> toLocal) {
      this.toRemote = toRemote;
      this.toLocal = toLocal;
    }

    /** Without the values, which may be private. */
    private static void log(Report<?> it) {
      String text =
          "%s of row \"%s\" %s: %s".formatted(it.kind(), it.key(), it.fields(), it.message());
      System.getLogger("dev.heed.sync").log(System.Logger.Level.WARNING, text);
    }

    @Override
    @SuppressWarnings("unchecked")
    protected Values<T, R> clone() {
      try {
        return (Values<T, R>) super.clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }
}
