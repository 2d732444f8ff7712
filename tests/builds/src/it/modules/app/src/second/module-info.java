module shop.app {
  requires shop.model;
}
