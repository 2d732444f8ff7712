@Observable record Todo(@Key long id, String title, boolean done) {}
@Observable record App(List<Todo> todos) {}
interface CrashReporter { void send(Throwable error); }
ObservableApp app;
ReadonlyObservable<Long> open;
ObservableInt checking;
ObservableInt savings;
java.awt.Frame window;
CrashReporter crashReporter;
