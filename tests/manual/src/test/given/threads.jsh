@Observable record Todo(@Key long id, String title, boolean done) {}
@Observable record App(List<Todo> todos) {}
interface Platform { static void runLater(Runnable task) {} }
ObservableApp app;
ReadonlyObservable<Long> open;
ObservableInt checking;
ObservableInt savings;
java.awt.Label label;
Executor diskExecutor;
void show(int total) {}
void save(List<Todo> todos) {}
