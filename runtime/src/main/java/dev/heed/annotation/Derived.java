package dev.heed.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a model's wrapper a cached {@code ReadonlyObservable} of this method's result, under the
 * method's name.
 *
 * <pre>{@code
 * @Observable record Line(int price, int count) {
 *   @Derived int total() { return price * count; }
 * }
 *
 * line.total().onChange(change -> show(change.value()));
 * }</pre>
 *
 * <p>The method takes no parameters, may be inherited, and should have no side effects. It runs
 * again only after the model, or an observable that it read, has changed. While the model is
 * absent, the result is null.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Derived {}
