package dev.heed.postgres;

import dev.heed.persist.internal.json.Mappers;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.sql.DataSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Options of a {@link PostgresTable} or a {@link SharedDocument}. Immutable: each method returns
 * new options.
 *
 * <pre>{@code
 * static final PostgresOptions APP = PostgresOptions.defaults().schema("app");
 * }</pre>
 */
public final class PostgresOptions {
  static final int MAX_DEPTH = 500;
  private static final PostgresOptions DEFAULTS = new PostgresOptions(new Values());

  /** Changed only before it is put here, so the final field publishes it safely. */
  final Values values;

  private PostgresOptions(Values values) {
    this.values = values;
  }

  /** The schema "public", a timeout of 30 seconds, and retries after 100 ms to 30 seconds. */
  public static PostgresOptions defaults() {
    return DEFAULTS;
  }

  /**
   * The schema of the table, and of those that Heed creates. It must exist, and is spelled as the
   * catalogue has it. The search path plays no part.
   */
  public PostgresOptions schema(String schema) {
    Sql.requireName(schema, "schema");
    return with(next -> next.schema = schema);
  }

  /**
   * Counts a connection as lost when the server has been silent for {@code timeout}. Closing a
   * document waits as long for its actions.
   */
  public PostgresOptions timeout(Duration timeout) {
    if (timeout.compareTo(Duration.ofMillis(1)) < 0 || timeout.compareTo(Duration.ofDays(1)) > 0) {
      throw new IllegalArgumentException(
          "Cannot time out after " + timeout + ". Pass a millisecond to a day.");
    }
    return with(next -> next.timeout = timeout);
  }

  /**
   * Uses a copy of {@code mapper}, with its modules, mix-ins and naming. Settings that would lose
   * data or load a class by name are overridden.
   */
  public PostgresOptions mapper(JsonMapper mapper) {
    Mappers mappers = new Mappers(Objects.requireNonNull(mapper, "mapper"), MAX_DEPTH);
    return with(
        next -> {
          next.mappers = mappers;
          next.hasOwnMapper = true;
        });
  }

  /** Takes from {@code row} the components that a stored JSON object of its class lacks. */
  public PostgresOptions rowDefault(Object row) {
    Objects.requireNonNull(row, "row");
    return with(next -> next.rowDefaults = plus(next.rowDefaults, row));
  }

  /**
   * Adds the step from version {@code version - 1} of a document to {@code version}. A document
   * starts at version 0. {@code step} may change its argument. A table takes no migrations.
   *
   * @throws IllegalArgumentException unless the versions are added in order, from 1
   */
  public PostgresOptions migration(int version, UnaryOperator<JsonNode> step) {
    Objects.requireNonNull(step, "step");
    int due = values.migrations.size() + 1;
    if (version != due) {
      throw new IllegalArgumentException(
          "Cannot add migration %d here. Add migration %d.".formatted(version, due));
    }
    return with(next -> next.migrations = plus(next.migrations, step));
  }

  /**
   * How long a document waits after a failure: doubling from {@code first} to {@code longest}, less
   * up to half at random. A table follows the options of its sync.
   */
  public PostgresOptions backoff(Duration first, Duration longest) {
    if (first.compareTo(Duration.ofMillis(1)) < 0 || longest.compareTo(first) < 0) {
      throw new IllegalArgumentException(
          "Cannot back off from %s to %s. Pass 1 ms <= first <= longest."
              .formatted(first, longest));
    }
    return with(
        next -> {
          next.firstRetry = first;
          next.longestRetry = longest;
        });
  }

  private PostgresOptions with(Consumer<Values> change) {
    Values next = values.clone();
    change.accept(next);
    return new PostgresOptions(next);
  }

  private static <E> List<E> plus(List<E> list, E element) {
    return Stream.concat(list.stream(), Stream.of(element)).toList();
  }

  static final class Values implements Cloneable {
    String schema = "public";
    Duration timeout = Duration.ofSeconds(30);
    Mappers mappers = new Mappers(null, MAX_DEPTH);
    boolean hasOwnMapper;
    List<Object> rowDefaults = List.of();
    List<UnaryOperator<JsonNode>> migrations = List.of();
    Duration firstRetry = Duration.ofMillis(100);
    Duration longestRetry = Duration.ofSeconds(30);

    Database database(DataSource source) {
      return new Database(Objects.requireNonNull(source, "source"), (int) timeout.toMillis());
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
