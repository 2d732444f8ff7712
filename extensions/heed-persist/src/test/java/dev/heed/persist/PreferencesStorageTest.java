package dev.heed.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.heed.persist.contract.StorageContract;
import java.util.UUID;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The build points the JDK's preferences at the target directory. */
class PreferencesStorageTest extends StorageContract {
  private final Preferences node = Preferences.userRoot().node("heed-test-" + UUID.randomUUID());

  @Override
  protected Storage storage() {
    return PreferencesStorage.open(node);
  }

  @AfterEach
  void removeNode() throws BackingStoreException {
    node.removeNode();
    Preferences.userRoot().flush();
  }

  @Test
  void name_cannotLeaveTheNode() {
    for (String name : new String[] {"", "..", "/other", "a/b"}) {
      assertThatIllegalArgumentException().isThrownBy(() -> storage().open(name));
    }
  }

  @Test
  void missingPiece_isUnreadable() {
    restart(PLAIN);
    node.node("app").remove("a0");

    assertThat(refusal(() -> restart(PLAIN)))
        .isInstanceOf(UnreadableDataException.class)
        .hasMessageContaining("piece 0 is missing");
  }
}
