package dev.heed.processor.read;

/** Every diagnostic of the processor. The first argument of each is the model's name. */
public enum Problem {
  NOT_A_MODEL(
      "Cannot observe %s: it is %s. Use a record, a sealed interface or a concrete class; other"
          + " types can be components as they are."),
  INNER_CLASS("Cannot observe %s: it needs an enclosing instance. Make it static."),
  COMPACT_SOURCE(
      "Cannot observe %s: it is in a compact source file, whose types no other file can name. Move"
          + " it to a file of its own, or declare a class around the file's content."),
  HIDDEN_MODEL("Cannot observe %s: %s is not visible to its wrapper. Make it %s."),
  HIDDEN_TYPE("Cannot observe %s: %s uses %s, which is not visible to the wrapper. Make that %s."),
  UNRESOLVED(
      "Cannot observe %s: %s uses %s, which was not found. Import it, add it to the class"
          + " path, or run the processor that writes it."),
  MISSING_WRAPPER(
      "Cannot observe %s: %s uses %s, which was compiled without its wrapper %s. Run Heed's"
          + " processor where it is compiled, or name it in @Observable.Include on this package."),
  BAD_NAME(
      "Cannot observe %s: \"%s\" cannot be the name of its wrapper. Give a name or prefix that"
          + " makes a simple Java class name."),
  SAME_NAME(
      "Cannot observe %s: %s is also the wrapper of %s. Part them with @Observable(name = ...) or"
          + " @Observable.Include(prefix = ...)."),
  NAME_TAKEN(
      "Cannot observe %s: a type named %s already exists. Rename that, or name the wrapper with"
          + " @Observable(name = ...) or @Observable.Include(prefix = ...)."),
  STALE_WRAPPER(
      "Cannot observe %s: the compiler was given an outdated %s and does not let it be replaced."
          + " Delete that file, and leave generated files out of the compiler's input."),
  TWO_KEYS(
      "Cannot observe %s: both %s and %s have @Key. Keep one, or make the key a record that holds"
          + " both."),
  MISPLACED_KEY(
      "Cannot observe %s: %s has @Key but is not a component. Put @Key on a component, or on an"
          + " interface's method of that name. Only a sealed interface can compute its key."),
  ARRAY_KEY(
      "Cannot observe %s: its key %s is an array, and arrays are equal only to themselves. Use a"
          + " List, a String or a record."),
  NULLABLE_KEY(
      "Cannot observe %s: its key %s is @Nullable, and every row needs a key. Remove @Nullable or"
          + " @Key."),
  NO_EQUALS(
      "Cannot observe %s: %s uses %s in a key or a set, but that class has no equals(), and Heed"
          + " stores copies of it. Give it equals() and hashCode(), or use a record."),
  BAD_DERIVED(
      "Cannot observe %s: the @Derived method %s %s. Use a visible instance method that takes"
          + " nothing and returns a value, or remove @Derived."),
  CHECKED_EXCEPTION(
      "Cannot observe %s: %s throws the checked %s, which a wrapper cannot pass on. Throw an"
          + " unchecked exception."),
  UNREADABLE_FIELD(
      "Cannot observe %s: the field %s cannot be read, so a write would lose it. Add a visible"
          + " getter of its type, or make it transient if it is not state."),
  UNFIT_GETTER(
      "Cannot observe %s: the field %s cannot be read, as %s returns another type, %s. Add a getter"
          + " of the field's type, or make the field visible. Replace a lazy field with a @Derived"
          + " method."),
  UNWRITABLE_FIELD(
      "Cannot observe %s: the field %s cannot be restored, so a write would lose it. Add %sa"
          + " constructor parameter of its name and type (in a jar, compiled with -parameters)."
          + " Builders and factories are not used."),
  HIDDEN_CONSTRUCTOR(
      "Cannot observe %s: the constructor that takes %s is not visible to the wrapper, which uses"
          + " no builder or factory. Make that constructor %s."),
  HIDDEN_FIELD(
      "Cannot observe %s: it has two fields named %s, so a write would lose one. Rename one."),
  PLATFORM_STATE(
      "Cannot observe %s: the fields of %s belong to the JDK, so a write could lose them. Hold a"
          + " value of that class in a component."),
  NO_CONSTRUCTOR(
      "Cannot observe %s: it has no constructor that its wrapper can call. Add a visible one"
          + " whose parameters are named after fields."),
  TRANSIENT_FIELD(
      "The wrapper of %s leaves out the transient field %s, which each write resets. To keep it,"
          + " give it a getter and a setter or a constructor parameter."),
  NO_PLAIN_TYPE(
      "Cannot observe %s: %s holds a live observable inside %s, for which toPlain() has no type."
          + " Hold plain values there, or move the observable to a record, List, Set, Map or"
          + " Optional."),
  PLAIN_ANNOTATION(
      "Cannot observe %s: its Plain record cannot repeat @%s on %s, so a serializer would treat the"
          + " two differently. Make the annotation and the classes that it names visible to the"
          + " wrapper."),
  PLAIN_LACKS(
      "The wrapper of %s leaves %s off its Plain record, so a serializer may show what the model"
          + " hides. Annotate the components, or configure the serializer for Plain."),
  PLAIN_SHOWS(
      "The wrapper of %s makes the field %s public in its Plain record, though it has no public"
          + " bean getter. To keep it from a serializer, annotate it or make it transient."),
  BAD_MIXIN(
      "Cannot observe %s: the mix-in %s %s. Name an interface that the wrapper can implement."),
  MIXIN_UNIMPLEMENTED(
      "Cannot observe %s: the wrapper does not implement %s of the mix-in %s. Give it a default"
          + " body, or declare it as the wrapper does%s."),
  MIXIN_CLASH("Cannot observe %s: %s of the mix-in %s clashes with a method of %s. Rename it."),
  CANNOT_WRITE("Cannot write the wrapper of %s: %s. Check the folder for generated sources."),
  INTERNAL(
      "Cannot observe %s: Heed's processor failed with %s. Fix any other errors first; if this one"
          + " stays, report it with the model's source.");

  private final String text;

  Problem(String text) {
    this.text = text;
  }

  /** The message, with {@code %s} where it quotes the user's names. */
  public String text() {
    return text;
  }
}
