package names;

record SuppressWarnings() {}
