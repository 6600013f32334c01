@Module("beam/java/jdk") package java.lang;

/** The class that every other class extends. */
@Extendable @TypeScript("unknown") class Object {
  /** Gives this object as text, which is what printing it shows. */
  @TypeScript("jdk.Objects.toString($this)") String toString();
  /** Tells whether the other object counts as the same value. */
  @TypeScript("jdk.Objects.equals($this, $other)") boolean equals(Object other);
  /** Gives a number that is the same for all equal objects. */
  @TypeScript("jdk.Objects.hashCode($this)") int hashCode();
  /** Gives the class of this object. */
  @TypeScript("jdk.Objects.className($this)") Class<?> getClass();
}

/** Stands for a class, as `String.class` does. */
@TypeScript("string") class Class<T> implements MetricNamespace, Serializable {
  /** Gives the name of the class without its package. */
  @TypeScript("$this") String getSimpleName();
}

/** The type argument for "no value", whose only value is `null`. */
@TypeScript("void") class Void {}

/** A type whose values have an order of their own. */
@Extendable @TypeScript("unknown") interface Comparable<T> {
  /** Gives a negative number, zero or a positive number as this value is less than, equal to or greater than the other. */
  @TypeScript("jdk.Objects.compare($this, $other)") int compareTo(T other);
}

/** Marks a class whose objects may be copied field by field. */
@Extendable @TypeScript("unknown") interface Cloneable {}

/** Something that a `for (x : values)` loop can go through. */
@TypeScript("Iterable<$T>") interface Iterable<T> {
  /** Starts a walk through the elements. */
  @TypeScript("new jdk.JavaIterator($this)") Iterator<T> iterator();
  /** Gives the elements in the form that `StreamSupport.stream` takes. */
  @TypeScript("$this") Spliterator<T> spliterator();
  /** Calls the action with each element. */
  @TypeScript("jdk.Stream.from($this).forEach($action)") void forEach(Consumer<T> action);
}

/** A function that takes nothing and gives nothing. */
@FunctionalInterface interface Runnable {
  /** Calls the function. */
  void run();
}

/** The class that every enum extends. */
@TypeScript("jdk.Enum") class Enum<E> implements Comparable<E>, Serializable {
  /** Gives the name of this constant as it is declared. */
  String name();
  /** Gives the position of this constant in its enum, from 0. */
  int ordinal();
}

/** The class that every record extends. */
@Named("JavaRecord") class Record {}
