@Module("beam/java/jdk") package java.util.concurrent.atomic;

/** A holder of one `int`, which threads can change safely but workers do not share. */
@Named("AtomicNumber") class AtomicInteger implements Serializable {
  /** Starts at 0. */
  AtomicInteger() {}
  /** Starts at this value. */
  AtomicInteger(int value) {}
  /** Gives the value. */
  int get();
  /** Adds 1, and gives the new value. */
  int incrementAndGet();
  /** Adds 1, and gives the old value. */
  int getAndIncrement();
  /** Adds the amount, and gives the new value. */
  int addAndGet(int amount);
  /** Adds the amount, and gives the old value. */
  int getAndAdd(int amount);
  /** Replaces the value. */
  void set(int value);
}

/** A holder of one `long`, which threads can change safely but workers do not share. */
@Named("AtomicNumber") class AtomicLong implements Serializable {
  /** Starts at 0. */
  AtomicLong() {}
  /** Starts at this value. */
  AtomicLong(long value) {}
  /** Gives the value. */
  long get();
  /** Adds 1, and gives the new value. */
  long incrementAndGet();
  /** Adds 1, and gives the old value. */
  long getAndIncrement();
  /** Adds the amount, and gives the new value. */
  long addAndGet(long amount);
  /** Adds the amount, and gives the old value. */
  long getAndAdd(long amount);
  /** Replaces the value. */
  void set(long value);
}
