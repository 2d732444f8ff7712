module shop.model {
  requires transitive dev.heed;

  exports shop.model;
}
