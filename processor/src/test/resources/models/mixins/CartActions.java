package mixins;

interface CartActions {
  ObservableCart self();

  default void addItem(String name, int price) {
    self().items().add(new mixins.Item(name, price));
  }

  /** Hides the model of the same name in every class that implements this interface. */
  enum Item {}

  enum Slot {}
}
