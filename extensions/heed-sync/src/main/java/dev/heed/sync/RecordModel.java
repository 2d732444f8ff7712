package dev.heed.sync;

import dev.heed.Heed;
import dev.heed.ObservableObject;
import dev.heed.ObservableType;
import dev.heed.ReadonlyObservable;
import dev.heed.codegen.Component;
import dev.heed.codegen.Declared;
import dev.heed.codegen.Location;
import dev.heed.codegen.Model;
import dev.heed.codegen.Slot;
import dev.heed.codegen.Sort;
import dev.heed.sync.Book.Notice;
import dev.heed.sync.Book.Parked;
import dev.heed.sync.Book.Pending;
import dev.heed.sync.Book.Request;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes the records of a {@link Book} observable. A generated wrapper would take the user's values
 * for leaves, since their type is a variable; here they keep their own type, so they are compared,
 * shared and stored by row just as in the user's observable.
 */
final class RecordModel extends Model<Object> {
  /** Each look-up makes new accessors, and the JDK would generate a class for each of them. */
  private static final ClassValue<RecordComponent[]> PARTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  private final Component[] components;
  private final Method[] accessors;
  private final Constructor<?> constructor;

  private RecordModel(Class<? extends Record> type, Declared... slots) {
    super(type, Sort.IMMUTABLE);
    RecordComponent[] parts = PARTS.get(type);
    components = new Component[parts.length];
    Arrays.setAll(components, i -> new Component(parts[i].getName(), slots[i]));
    accessors = Arrays.stream(parts).map(RecordComponent::getAccessor).toArray(Method[]::new);
    constructor = type.getDeclaredConstructors()[0];
  }

  /** A new root that holds {@code book}, given the types of its state and of one row. */
  static Root root(Book<?, ?, ?> book, Declared state, Declared row) {
    Declared leaf = Slot.LEAF;
    Declared request = of(Request.class, leaf, row, leaf, leaf);
    Declared pending = of(Pending.class, row, request, leaf);
    Declared parked = of(Parked.class, leaf, leaf, row, pending, leaf);
    Declared notice = of(Notice.class, leaf, leaf, row, row, row, leaf, leaf);
    return of(
            Book.class,
            Slot.required(leaf),
            Slot.required(state),
            table(pending),
            table(leaf),
            table(parked),
            Slot.required(Slot.list(Slot.required(notice))))
        .of(book);
  }

  private static Declared table(Declared value) {
    return Slot.required(Slot.map(Slot.LEAF, Slot.required(value)));
  }

  private static ObservableType<Object, Root> of(Class<? extends Record> type, Declared... slots) {
    return Root.typeOf(new RecordModel(type, slots));
  }

  @Override
  public Component[] components() {
    return components.clone();
  }

  @Override
  public Object wrapper(Location location) {
    return new Root(location);
  }

  @Override
  public Object view(Location location) {
    return new Root(location);
  }

  @Override
  public @Nullable Object get(Object model, int index) {
    try {
      return accessors[index].invoke(model);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  @Override
  public Object create(@Nullable Object[] values) {
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  @Override
  public Object with(Object model, int index, @Nullable Object value) {
    @Nullable Object[] values = new Object[accessors.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = i == index ? value : get(model, i);
    }
    return create(values);
  }

  /** The wrapper of any of the records. */
  static final class Root extends ObservableObject<Object> {
    private Root(Location location) {
      super(location);
    }

    private static ObservableType<Object, Root> typeOf(RecordModel model) {
      return type(model);
    }

    @Override
    public ReadonlyObservable<Object> asReadonly() {
      return Heed.computed(this);
    }

    @SuppressWarnings("TypeParameterUnusedInFormals")
    <O> O part(int index) {
      return child(index);
    }
  }
}
