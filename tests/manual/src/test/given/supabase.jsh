import com.fasterxml.jackson.annotation.JsonProperty;
import dev.heed.persist.*;
import dev.heed.supabase.*;
import dev.heed.sync.*;
import dev.heed.sync.http.*;
@Observable record App(List<Todo> todos) {}
@Observable record Session(@Nullable String userId, @Nullable String token) {}
interface Auth {
  CompletableFuture<String> refresh();
}
ObservableApp app;
ObservableSession session;
Auth auth;
String url;
String publishableKey;
Storage storage;
Supabase supabase;
SupabaseTable<UUID, Todo> table;
Observable<Long> listId;
