/**
 * Transactions, dependency tracking and notification. Knows nothing of what the values are.
 *
 * <p>The graph is push-pull. A write pushes marks along the edges: a computed becomes stale, and a
 * listener or effect is noted for the commit. Nothing runs then. Whoever needs a value later pulls:
 * each edge remembers the value that its observer saw, and the observer runs again only if that
 * differs from the value now. So a mark may always be spurious, and a value that was changed and
 * changed back, or rolled back, disturbs nobody.
 *
 * <p>Only what is observed is linked. A computed that no listener or effect depends on holds its
 * inputs, but they do not hold it; it gets no marks, and checks all its edges whenever the global
 * version has moved.
 *
 * <p>One lock, in {@link dev.heed.internal.graph.Transaction}, guards all of it, unless a field
 * says otherwise.
 */
@NullMarked
package dev.heed.internal.graph;

import org.jspecify.annotations.NullMarked;
