ObservableKeyedArray<Long, Todo, ObservableTodo> todos;
ObservableInt count;
