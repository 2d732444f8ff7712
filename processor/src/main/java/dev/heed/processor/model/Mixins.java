package dev.heed.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.List;

/**
 * The users' interfaces that a wrapper implements.
 *
 * @param selfMethods their abstract methods that the wrapper implements by returning itself
 */
public record Mixins(List<TypeName> interfaces, List<String> selfMethods) {}
