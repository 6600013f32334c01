@Module("beam/java/jdk") package java.util.concurrent;

/** A source of random numbers that needs no `new`. */
@Named("Random") class ThreadLocalRandom extends Random {
  /** Gives the source of this thread. */
  @TypeScript("new jdk.Random()") static ThreadLocalRandom current();
}
