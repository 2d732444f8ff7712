package dev.heed.codegen;

/** A declared type: one from {@link Slot}, or a wrapper's {@code TYPE}. */
public interface Declared {}
