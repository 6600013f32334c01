@Module("beam/java/jdk") package java.nio.charset;

/** A way to encode text as bytes. */
@TypeScript("string") class Charset {}

/** The encodings that every Java has. */
@TypeScript("never") class StandardCharsets {
  /** The usual encoding, which holds all of Unicode. */
  @TypeScript("\"UTF-8\"") static Charset UTF_8;
}
