import dev.heed.persist.*;
import dev.heed.sync.*;
import dev.heed.sync.http.*;
@Observable record Todo(@Key UUID id, String title, boolean done) {}
@Observable record Settings(int fontSize) {}
@Observable record App(List<Todo> todos, Settings settings) {}
@Observable record Session(@Nullable String userId, @Nullable String token) {}
interface Auth { CompletableFuture<String> refresh(); }
ObservableApp app;
ObservableSession session;
Auth auth;
Storage storage;
String API;
