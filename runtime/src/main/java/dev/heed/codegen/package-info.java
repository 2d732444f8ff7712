/**
 * What generated wrappers call. Programs have no use for it.
 *
 * <p>Wrappers in published jars link against this package and against the protected members of
 * {@code ReadonlyObject} and {@code ObservableObject}, so those may grow but never change.
 */
@NullMarked
package dev.heed.codegen;

import org.jspecify.annotations.NullMarked;
