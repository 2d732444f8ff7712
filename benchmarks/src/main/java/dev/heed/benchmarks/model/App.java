package dev.heed.benchmarks.model;

import dev.heed.annotation.Observable;

/** A state with a top-level field, {@code count}, and a field four records deep, {@code zip}. */
@Observable
public record App(int count, String name, Account account) {
  public static final int ZIP = 12_345;

  public static App initial() {
    return new App(0, "app", new Account("free", new Profile("guest", new Address("town", ZIP))));
  }

  public int zip() {
    return account.profile().address().zip();
  }

  public App withCount(int value) {
    return new App(value, name, account);
  }

  public App withZip(int value) {
    Profile profile = account.profile();
    Address address = new Address(profile.address().city(), value);
    return new App(count, name, new Account(account.plan(), new Profile(profile.name(), address)));
  }
}
