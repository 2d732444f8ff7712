package dev.heed.samples.todo;

import static dev.heed.javafx.testing.Headless.read;
import static dev.heed.javafx.testing.Headless.run;
import static dev.heed.javafx.testing.Headless.show;
import static dev.heed.javafx.testing.Input.click;
import static dev.heed.javafx.testing.Input.press;
import static dev.heed.javafx.testing.Input.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.javafx.testing.Headless;
import dev.heed.javafx.testing.Input;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Uses the application as a person would, and reads what is on the screen. */
@ExtendWith(Headless.class)
class TodoViewTest {
  @TempDir Path directory;
  private Notebook notebook;
  private TodoView view;

  @AfterEach
  void quit() {
    if (notebook != null) {
      run(() -> view.getScene().getWindow().hide());
      notebook.close();
      notebook = null;
    }
  }

  @Test
  void addTickEditAndTheme_areKeptAcrossARestart() {
    start(null);
    assertThat(node(".entry").isFocused()).isTrue();
    add("a", " ", " b ");
    click(inRow(1, ".box"));
    Input.doubleClick(inRow(0, ".title"));
    type("c");
    press(KeyCode.ENTER);
    click(node("#dark"));
    start(null);
    assertThat(rows()).containsExactly("c", "[x] a");
    assertThat(text(".left")).isEqualTo("1 left");
    assertThat(view.getStyleClass()).contains("dark");
  }

  @Test
  void editing_isCancelledByEscape_savedByLeaving_andNeverBlanksATitle() {
    start(null);
    add("a");
    click(inRow(0, ".title"));
    press(KeyCode.F2);
    type("x");
    press(KeyCode.ESCAPE);
    press(KeyCode.ENTER);
    type(" ");
    press(KeyCode.ENTER);
    assertThat(rows()).containsExactly("a");
    press(KeyCode.ENTER);
    type("y");
    click(node(".entry"));
    assertThat(rows()).containsExactly("y");
  }

  @Test
  void halfTypedTitle_survivesARowArrivingAboveIt() {
    start(null);
    add("a");
    Input.doubleClick(inRow(0, ".title"));
    type("xy");
    run(() -> notebook.todos.add(0, Todo.of("new")));
    type("z");
    press(KeyCode.ENTER);
    assertThat(rows()).containsExactly("new", "xyz");
  }

  @Test
  void rows_areReorderedByDraggingAndByKeys_andUndone() {
    start(null);
    add("c", "b", "a");
    Input.drag(inRow(0, ".grip"), 0, 80);
    assertThat(rows()).containsExactly("b", "c", "a");
    press(KeyCode.UP, KeyCode.ALT);
    assertThat(rows()).containsExactly("b", "a", "c");
    press(KeyCode.Z, KeyCode.SHORTCUT);
    click(node(".undo"));
    assertThat(rows()).containsExactly("a", "b", "c");
    click(node(".redo"));
    start(null);
    assertThat(rows()).containsExactly("b", "c", "a");
  }

  @Test
  void filtersAndSearch_narrowTheList_andANewRowIsAlwaysSeen() {
    start(null);
    add("ab", "Ac", "d");
    click(node("#open"));
    click(inRow(0, ".title"));
    press(KeyCode.SPACE);
    assertThat(rows()).containsExactly("Ac", "ab");
    press(KeyCode.F, KeyCode.SHORTCUT);
    type("aC");
    assertThat(rows()).containsExactly("Ac");
    click(node("#done"));
    assertThat(rows()).isEmpty();
    add("e");
    assertThat(rows()).containsExactly("e", "[x] d", "Ac", "ab");
  }

  @Test
  void rows_areDeletedByKey_byButton_andWhenDone() {
    start(null);
    add("e", "d", "c", "b", "a");
    click(inRow(1, ".title"));
    press(KeyCode.DELETE);
    press(KeyCode.SPACE);
    click(inRow(0, ".delete"));
    assertThat(rows()).containsExactly("[x] c", "d", "e");
    click(node(".clear"));
    assertThat(rows()).containsExactly("d", "e");
  }

  @Test
  void hundredThousandRows_areKept_andRemovedWithoutTheUsersOwn() {
    start(null);
    add("mine");
    click(node(".examples"));
    start(null);
    assertThat(text(".left")).isEqualTo(String.format("%,d left", 80_001));
    assertThat(read(() -> view.lookupAll(".row"))).hasSizeLessThan(30);
    click(node(".examples"));
    assertThat(rows()).containsExactly("mine");
  }

  @Test
  void listThatWasLocal_isSentOnceAServerIsGiven_withItsStateShown() throws Exception {
    start(null);
    add("a");
    try (FakeServer server = new FakeServer()) {
      server.put(Todo.of("theirs"));
      server.down = true;
      start(server.url());
      await(() -> notebook.error.get() != null);
      add("b");
      assertThat(text(".status")).isEqualTo("Offline, 2 to send");
      assertThat(inRow(0, ".pending").isVisible()).isTrue();

      server.down = false;
      start(null);
      awaitSync();
      assertThat(text(".status")).isEqualTo("Synced");
      assertThat(inRow(0, ".pending").isVisible()).isFalse();
      assertThat(rows()).containsExactly("b", "a", "theirs");
      assertThat(server.titles()).containsExactlyInAnyOrder("a", "b", "theirs");
    }
  }

  @Test
  void mistypedServer_losesNothingOnceItIsCorrected() throws Exception {
    try (FakeServer wrong = new FakeServer();
        FakeServer right = new FakeServer()) {
      wrong.down = true;
      start(wrong.url());
      add("a");
      start(right.url());
      awaitSync();
      assertThat(rows()).containsExactly("a");
      assertThat(right.titles()).containsExactly("a");
    }
  }

  @Test
  void editThatTheServerRefuses_isKeptAndExplained() throws Exception {
    try (FakeServer server = new FakeServer()) {
      server.readOnly = true;
      start(server.url());
      add("a");
      await(() -> !notebook.notice.get().isEmpty());
      assertThat(text(".notice .label")).startsWith("“a” was refused");
      await(() -> notebook.error.get() != null);
      assertThat(text(".status")).isEqualTo("Refused, 1 to send");
      assertThat(rows()).containsExactly("a");
      click(node(".dismiss"));
      assertThat(node(".notice")).isNull();
    }
  }

  @Test
  void serverThatIsNoUrl_isRefused_andNotRemembered() {
    assertThatThrownBy(() -> new Notebook(directory, "localhost:3000"))
        .hasMessageContaining("is not the URL of a list");
    start(null);
    assertThat(text(".status")).isEqualTo("On this computer");
  }

  private void start(String server) {
    quit();
    notebook = new Notebook(directory, server);
    view = show(680, 620, () -> new TodoView(notebook));
  }

  private void add(String... titles) {
    click(node(".entry"));
    for (String title : titles) {
      type(title);
      press(KeyCode.ENTER);
    }
  }

  private void awaitSync() throws Exception {
    await(() -> notebook.sync.status().get().loadedRemotely());
    await(() -> notebook.sync.status().get().pending() == 0);
  }

  private static void await(BooleanSupplier condition) throws Exception {
    Heed.when(condition).get(1, TimeUnit.MINUTES);
  }

  private Node node(String selector) {
    return read(() -> view.lookup(selector));
  }

  private String text(String selector) {
    return ((Labeled) node(selector)).getText();
  }

  private Node inRow(int index, String selector) {
    return ((VirtualFlow<?>) node(".virtual-flow")).getVisibleCell(index).lookup(selector);
  }

  private List<String> rows() {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < ((ListView<?>) node(".list-view")).getItems().size(); i++) {
      String tick = ((CheckBox) inRow(i, ".check-box")).isSelected() ? "[x] " : "";
      rows.add(tick + ((Label) inRow(i, ".title")).getText());
    }
    return rows;
  }
}
