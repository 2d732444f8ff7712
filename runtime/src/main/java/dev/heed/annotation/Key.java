package dev.heed.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the one component that identifies a model among the rows of a list.
 *
 * <pre>{@code
 * @Observable record Todo(@Key long id, String title, boolean done) {}
 * }</pre>
 *
 * <p>A list of such models is an {@code ObservableKeyedArray}, whose row wrappers follow their row
 * wherever it moves. Keys are compared with {@code equals}, cannot be null, and are read-only on
 * the wrapper.
 *
 * <p>In a class, annotate the field or its accessor. On a method of an interface, it marks the key
 * of each model that implements the interface, and of the interface itself if that is sealed.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Key {}
