import dev.heed.javafx.*;
import javafx.fxml.*;
import javafx.scene.Parent;
import javafx.scene.control.*;
import javafx.scene.layout.*;
import javafx.util.converter.*;
@Observable record Todo(@Key long id, String title, boolean done) {}
@Observable record App(String owner, List<Todo> todos) {}
@Observable record Settings(int fontSize) {}
ObservableApp app;
ObservableSettings settings;
ListView<ObservableTodo> list;
