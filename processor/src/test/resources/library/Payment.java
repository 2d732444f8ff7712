package library;

import dev.heed.annotation.Observable;

@Observable public sealed interface Payment {
  record Card(int digits) implements Payment {}

  final class Cash implements Payment {
    public final int coins;
    public final int notes;

    public Cash(int coins, int notes) {
      this.coins = coins;
      this.notes = notes;
    }
  }
}
