package dev.heed.processor.model;

/** A way to read or write one component of a model: a method, or else a field. */
public record Access(String name, boolean isMethod) {}
