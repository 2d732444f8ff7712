package dev.heed.persist.internal.embed;

import dev.heed.spi.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.json.JsonMapper;

/**
 * What it takes to apply a user's options to a value that is stored inside another.
 *
 * @param <O> the class of the options, which this package does not depend on
 */
public abstract class Embedding<O> {
  private static volatile @Nullable Embedding<?> installed;

  /** For the one implementation. */
  protected Embedding() {}

  /** Called when the class of the options is loaded. */
  public static void install(Embedding<?> embedding) {
    installed = embedding;
  }

  /** The implementation, which exists once {@code options} do. */
  @SuppressWarnings("unchecked")
  public static <O> Embedding<O> of(O options) {
    Objects.requireNonNull(options, "options");
    return (Embedding<O>) Objects.requireNonNull(installed);
  }

  /** The mapper that values are stored with. */
  public abstract JsonMapper mapper(O options);

  /** The full type of an observable; null if it is not known. */
  public abstract @Nullable JavaType typeOf(Schema schema, O options);

  /** The type of the key of {@code row}, which is a keyed model of type {@code type}. */
  public abstract JavaType keyOf(Schema row, JavaType type, O options);

  /**
   * The options for the outer value.
   *
   * @param fallback a row default that the user's own override; null for none
   */
  public abstract O around(O options, Envelope envelope, @Nullable Object fallback);
}
