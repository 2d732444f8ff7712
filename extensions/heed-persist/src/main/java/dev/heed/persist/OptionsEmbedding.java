package dev.heed.persist;

import dev.heed.persist.internal.embed.Embedding;
import dev.heed.persist.internal.embed.Envelope;
import dev.heed.persist.internal.json.Types;
import dev.heed.spi.Schema;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.json.JsonMapper;

/** Lets heed-sync at the values of {@link PersistOptions}, which users cannot read. */
final class OptionsEmbedding extends Embedding<PersistOptions> {
  @Override
  public JsonMapper mapper(PersistOptions options) {
    return options.values.mappers().json();
  }

  @Override
  public @Nullable JavaType typeOf(Schema schema, PersistOptions options) {
    return Types.of(schema, mapper(options).getTypeFactory());
  }

  @Override
  public JavaType keyOf(Schema row, JavaType type, PersistOptions options) {
    return Types.ofKey(row, type, mapper(options).getTypeFactory());
  }

  @Override
  public PersistOptions around(
      PersistOptions options, Envelope envelope, @Nullable Object fallback) {
    return options.with(
        next -> {
          next.envelope = envelope;
          next.rowDefaults =
              Stream.concat(Stream.ofNullable(fallback), next.rowDefaults.stream()).toList();
        });
  }
}
