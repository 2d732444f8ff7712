package dev.heed.sync.internal.http;

import dev.heed.Scheduler;
import dev.heed.persist.internal.json.Mappers;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** What an {@code HttpOptions} holds. Not changed once that has it. */
public final class CallOptions implements Cloneable {
  private static volatile @Nullable Function<Object, CallOptions> opener;

  public @Nullable Supplier<? extends @Nullable Object> account;
  public Map<String, Supplier<? extends @Nullable String>> headers = Map.of();
  public Map<String, Supplier<? extends @Nullable String>> parameters = Map.of();
  public @Nullable Refresher refresher;
  public boolean idempotencyKeys;
  public boolean reads = true;
  public boolean writes = true;
  public Duration deadline = Duration.ofSeconds(30);
  public int maxBytes = 64 << 20;
  public List<Object> rowDefaults = List.of();
  public @Nullable HttpClient client;
  public Scheduler scheduler = Scheduler.system();

  private @Nullable JsonMapper mapper;

  /** Made at first use, and shared by all options with the same mapper. */
  private AtomicReference<@Nullable Mappers> mappers = new AtomicReference<>();

  /** An {@code HttpClient} cannot be closed on Java 17, so all remotes share one. */
  private static final class Shared {
    static final HttpClient CLIENT =
        HttpClient.newBuilder().connectTimeout(Duration.ofSeconds(10)).build();
  }

  /** Called when the class of the public options, which this package does not know, is loaded. */
  public static void install(Function<Object, CallOptions> opener) {
    CallOptions.opener = opener;
  }

  /** What an {@code HttpOptions} holds. */
  public static CallOptions of(Object options) {
    Objects.requireNonNull(options, "options");
    return Objects.requireNonNull(opener).apply(options);
  }

  public HttpClient client() {
    return client != null ? client : Shared.CLIENT;
  }

  public void setMapper(JsonMapper mapper) {
    this.mapper = mapper;
    mappers = new AtomicReference<>();
  }

  /** The copy of the user's mapper that values travel with. */
  public JsonMapper mapper() {
    return mappers().json();
  }

  Mappers mappers() {
    return Objects.requireNonNull(
        mappers.updateAndGet(made -> made != null ? made : new Mappers(mapper, Json.MAX_DEPTH)));
  }

  @Override
  public CallOptions clone() {
    try {
      return (CallOptions) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
