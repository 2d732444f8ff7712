package dev.heed.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to turn a value that may hold live observables into plain data.
 *
 * @param parts the conversions of what the value holds
 * @param wrapper the wrapper whose {@code toPlain} does the work, if the kind is {@code MODEL}
 * @param copy the number of the {@link PlainForm#copies() copy}, if the kind is {@code COPY}
 */
public record Conversion(
    Kind kind,
    TypeName from,
    TypeName to,
    List<Conversion> parts,
    @Nullable ClassName wrapper,
    int copy) {

  /** What there is to do. */
  public enum Kind {
    /** Nothing: the value is plain. */
    NONE,
    /** Read an observable. */
    READ,
    LIST,
    SET,
    MAP,
    OPTIONAL,
    ARRAY,
    /** Ask a model's own wrapper. */
    MODEL,
    /** Rebuild a generic record that is live only through its type arguments. */
    COPY
  }

  /** A conversion that needs neither a wrapper nor a copy. */
  public static Conversion of(Kind kind, TypeName from, TypeName to, List<Conversion> parts) {
    return new Conversion(kind, from, to, parts, null, -1);
  }
}
