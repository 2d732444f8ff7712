package dev.heed.supabase;

import java.time.Duration;
import java.time.InstantSource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is known of a table. Its settings are not changed once a {@link SupabaseTable} holds it. */
final class Table implements Cloneable {
  final String name;

  /** When a row was last found to have vanished, which only a later full read can show. */
  final AtomicLong vanishedAt = new AtomicLong(Long.MIN_VALUE);

  @Nullable String schema;
  String key = "id";
  List<String> selected = List.of();
  List<String> generated = List.of();
  @Nullable String deleted;
  @Nullable String version;
  @Nullable Supplier<? extends @Nullable Filter> filter;
  @Nullable Changes changes;
  Duration fullReadEvery = Duration.ofHours(1);
  InstantSource clock = InstantSource.system();
  int pageSize = 1000;
  boolean serverKeys;
  boolean live;

  Table(String name) {
    this.name = name;
  }

  String schemaOrPublic() {
    return Objects.requireNonNullElse(schema, "public");
  }

  boolean assignsKeys() {
    return serverKeys || generated.contains(key);
  }

  /** The parameter {@code select}. */
  String select() {
    return selected.isEmpty()
        ? "*"
        : Stream.concat(selected.stream(), Stream.of(key, deleted, version))
            .filter(Objects::nonNull)
            .distinct()
            .map(Syntax::quoted)
            .collect(Collectors.joining(","));
  }

  /** The columns that only the server writes. */
  Set<String> neverSent() {
    Set<String> columns = new LinkedHashSet<>(generated);
    if (serverKeys) {
      columns.add(key);
    }
    if (version != null) {
      columns.add(version);
    }
    if (changes != null) {
      columns.add(changes.column());
    }
    return columns;
  }

  @Override
  protected Table clone() {
    try {
      return (Table) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
