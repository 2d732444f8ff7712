import dev.heed.persist.*;
import dev.heed.sync.*;
import dev.heed.sync.remote.*;
@Observable record Todo(@Key long id, String title, boolean done) {}
@Observable record App(List<Todo> todos) {}
@Observable record User(String id) {}
@Observable record Session(@Nullable User user) {}
interface Api {
  List<Todo> listTodos();
  Todo createTodo(Todo todo);
  Todo patchTodo(long id, Object changes);
  void deleteTodo(long id);
}
ObservableApp app;
ObservableSession session;
Api api;
Path dir;
long id;
SyncOptions<Todo, Todo> options;
LambdaCollection<Long, Todo> remote;
