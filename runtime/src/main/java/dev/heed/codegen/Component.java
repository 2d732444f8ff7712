package dev.heed.codegen;

/** One component of a model, or one variant of a sealed model. */
public record Component(String name, Declared type) {}
