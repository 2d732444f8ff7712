import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;
import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.heed.processor.HeedProcessor;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
@Observable record User(String name) {}
@Observable record Item(String name) {}
@Observable record Line(int price, int count) {}
@Observable record Panel(String title) {}
@Observable record Cart(List<Item> items) {}
@Observable sealed interface Shape { @Key int id(); }
record Circle(int id, double radius) implements Shape {}
record Square(int id, double side) implements Shape {}
ObservableApp app;
ObservableLine line;
ObservableKeyedArray<Integer, Shape, ObservableShape> shapes;
ObservableShape shape;
ObservablePanel panel;
ObservableCart cart;
Item tea;
