import dev.heed.persist.*;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.node.ObjectNode;
@Observable record Settings(int fontSize) {}
@Observable record Todo(@Key long id, String title, boolean done) {}
@Observable record App(List<Todo> todos) {}
ObservableSettings settings;
ObservableApp app;
Observable<List<String>> recent;
Path dir;
Storage storage;
PersistOptions APP;
javax.crypto.SecretKey key;
