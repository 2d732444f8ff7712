package dev.heed.persist;

import dev.heed.persist.contract.StorageContract;

class MemoryStorageTest extends StorageContract {
  private final Storage storage = MemoryStorage.create();

  @Override
  protected Storage storage() {
    return storage;
  }
}
