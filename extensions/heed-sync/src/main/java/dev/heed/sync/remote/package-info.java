/** What a back end implements: a {@link RemoteDocument} or a {@link RemoteCollection}. */
@NullMarked
package dev.heed.sync.remote;

import org.jspecify.annotations.NullMarked;
