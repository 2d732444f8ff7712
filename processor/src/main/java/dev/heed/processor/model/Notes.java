package dev.heed.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import org.jspecify.annotations.Nullable;

/**
 * What a declaration passes on to the one that is generated from it.
 *
 * @param javadoc its description, safe inside a comment; empty if it has none
 * @param deprecation its {@code @Deprecated}
 */
public record Notes(String javadoc, @Nullable AnnotationSpec deprecation) {}
