/**
 * Remotes on {@code java.net.http}: an {@link HttpDocument} at a URL, and a REST {@link
 * HttpCollection}.
 */
@NullMarked
package dev.heed.sync.http;

import org.jspecify.annotations.NullMarked;
