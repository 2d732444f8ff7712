package dev.heed.sync;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row or a document that both sides changed in ways that do not merge. Null stands for a row that
 * is deleted or was never there.
 *
 * @param key the row's local key; the empty string for a document
 * @param base what both sides started from
 * @param fields the paths at which they disagree, such as {@code address.city}; the empty path is
 *     the whole row
 * @param clientWins the edits of both sides, with the local values at those paths
 * @param serverWins the edits of both sides, with the server's values at those paths
 * @param <T> the type of the row or document
 */
public record Conflict<T>(
    Object key,
    @Nullable T base,
    @Nullable T local,
    @Nullable T remote,
    List<String> fields,
    @Nullable T clientWins,
    @Nullable T serverWins) {}
