package dev.heed.persist;

import dev.heed.Scheduler;
import dev.heed.persist.internal.embed.Embedding;
import dev.heed.persist.internal.embed.Envelope;
import dev.heed.persist.internal.json.Mappers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Options of a {@link Persistence}. Immutable: each method returns new options, so one value can
 * serve as an application's defaults.
 *
 * <pre>{@code
 * static final PersistOptions APP =
 *     PersistOptions.defaults().debounce(Duration.ofMillis(300), Duration.ofSeconds(5));
 *
 * Persistence.open(todos, storage, "todos", APP.rowDefault(new Todo(0, "", false)));
 * }</pre>
 */
public final class PersistOptions {
  private static final PersistOptions DEFAULTS = new PersistOptions(new Values());

  static {
    Embedding.install(new OptionsEmbedding());
  }

  /** Changed only before it is put here, so the final field publishes it safely. */
  final Values values;

  private PersistOptions(Values values) {
    this.values = values;
  }

  /** Saves at once, refuses unreadable data, and takes up to 256 MiB nested 500 deep. */
  public static PersistOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Saves when there has been no change for {@code quiet}, but no later than {@code longest} after
   * the first unsaved one.
   */
  public PersistOptions debounce(Duration quiet, Duration longest) {
    if (quiet.isNegative() || longest.compareTo(quiet) < 0) {
      throw new IllegalArgumentException(
          "Cannot wait %s but at most %s. Pass 0 <= quiet <= longest.".formatted(quiet, longest));
    }
    return with(
        next -> {
          next.quiet = quiet;
          next.longest = longest;
        });
  }

  /** Runs saves and retries on {@code scheduler}. */
  public PersistOptions scheduler(Scheduler scheduler) {
    Objects.requireNonNull(scheduler, "scheduler");
    return with(next -> next.scheduler = scheduler);
  }

  /**
   * Uses a copy of {@code mapper}, with its modules, mix-ins and naming. Settings that would lose
   * data or load a class by name are overridden.
   */
  public PersistOptions mapper(JsonMapper mapper) {
    Objects.requireNonNull(mapper, "mapper");
    return with(
        next -> {
          next.mapper = mapper;
          next.mappers = new AtomicReference<>();
        });
  }

  /**
   * Takes from {@code row} the components that a stored value of its class lacks, wherever the
   * initial state has no counterpart, as in a list or a map. A key is never taken.
   */
  public PersistOptions rowDefault(Object row) {
    Objects.requireNonNull(row, "row");
    return with(next -> next.rowDefaults = plus(next.rowDefaults, row));
  }

  /**
   * Adds the step from version {@code version - 1} to {@code version}. Data starts at version 0,
   * and the last migration gives the current version. {@code step} may change its argument.
   *
   * @throws IllegalArgumentException unless {@code version} follows that of the last one added
   */
  public PersistOptions migration(int version, UnaryOperator<JsonNode> step) {
    Objects.requireNonNull(step, "step");
    if (values.migrations.isEmpty() ? version < 1 : version != values.version + 1) {
      throw new IllegalArgumentException(
          "Cannot add migration %d here. Add migration %d.".formatted(version, values.version + 1));
    }
    return with(
        next -> {
          next.migrations = plus(next.migrations, step);
          next.version = version;
        });
  }

  /** Takes a file that has no metadata to be of {@code version}, and not of version 0. */
  public PersistOptions assumeVersion(int version) {
    requireAtLeast(0, version, "assume version");
    return with(next -> next.assumedVersion = version);
  }

  /** Adds a transform. They run in the order given when saving, and backwards when loading. */
  public PersistOptions transform(Transform transform) {
    Objects.requireNonNull(transform, "transform");
    return with(next -> next.transforms = plus(next.transforms, transform));
  }

  /**
   * Accepts data that is not encrypted yet, and saves it again with the {@link Transform#aesGcm}
   * that is the last transform. While this is on, whoever can write to the storage can replace the
   * data without the key. Backups stay as they are.
   */
  public PersistOptions encryptPlainData() {
    return with(next -> next.encryptsPlain = true);
  }

  /**
   * Moves {@linkplain UnreadableDataException unreadable} data to a backup and goes on without it,
   * in place of throwing. {@link PersistStatus#error()} then says what was wrong and where the data
   * is.
   */
  public PersistOptions setAsideUnreadable() {
    return with(next -> next.setAside = true);
  }

  /** Refuses to load or save more than {@code bytes}. */
  public PersistOptions maxBytes(int bytes) {
    requireAtLeast(1, bytes, "limit the size to");
    return with(next -> next.maxBytes = bytes);
  }

  /** Refuses to load or save JSON with more than {@code levels} of arrays and objects. */
  public PersistOptions maxDepth(int levels) {
    requireAtLeast(1, levels, "limit the depth to");
    return with(
        next -> {
          next.maxDepth = levels;
          next.mappers = new AtomicReference<>();
        });
  }

  PersistOptions with(Consumer<Values> change) {
    Values next = values.clone();
    change.accept(next);
    return new PersistOptions(next);
  }

  private static void requireAtLeast(int least, int given, String action) {
    if (given < least) {
      throw new IllegalArgumentException(
          "Cannot %s %d. Pass %d or more.".formatted(action, given, least));
    }
  }

  private static <E> List<E> plus(List<E> list, E element) {
    List<E> longer = new ArrayList<>(list);
    longer.add(element);
    return List.copyOf(longer);
  }

  static final class Values implements Cloneable {
    Duration quiet = Duration.ZERO;
    Duration longest = Duration.ZERO;
    Scheduler scheduler = Scheduler.system();
    @Nullable JsonMapper mapper;
    List<Object> rowDefaults = List.of();
    List<UnaryOperator<JsonNode>> migrations = List.of();
    int version;
    int assumedVersion;
    List<Transform> transforms = List.of();
    boolean encryptsPlain;
    @Nullable Envelope envelope;
    boolean setAside;
    int maxBytes = 256 << 20;
    int maxDepth = 500;

    /** Made at first use, and shared by all options with the same mapper and depth. */
    AtomicReference<@Nullable Mappers> mappers = new AtomicReference<>();

    Mappers mappers() {
      return Objects.requireNonNull(
          mappers.updateAndGet(made -> made != null ? made : new Mappers(mapper, maxDepth)));
    }

    @Override
    protected Values clone() {
      try {
        return (Values) super.clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }
}
