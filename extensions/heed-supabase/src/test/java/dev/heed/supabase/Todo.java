package dev.heed.supabase;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A row of the table that Supabase's users have. */
@Observable
record Todo(
    @Key UUID id,
    @Nullable Long counter,
    String text,
    boolean done,
    @JsonProperty("created_at") @Nullable Instant createdAt,
    @JsonProperty("updated_at") @Nullable Instant updatedAt) {
  static Todo of(UUID id, String text) {
    return new Todo(id, null, text, false, null, null);
  }
}
