import dev.heed.persist.*;
import dev.heed.postgres.*;
import dev.heed.sync.*;
@Observable record Todo(@Key long id, String title, boolean done) {}
@Observable record App(List<Todo> todos) {}
ObservableApp app;
javax.sql.DataSource dataSource;
Path dir;
