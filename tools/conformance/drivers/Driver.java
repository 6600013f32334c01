import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.apache.beam.sdk.options.PipelineOptionsFactory;

/**
 * Compiles and runs exported Java projects in one JVM.
 *
 * <p>Usage: Driver PROCESSOR_SECONDS CLOCK_SECONDS FOLDER...
 */
public class Driver {
  private static final Path WORKING_FOLDER = Path.of("").toAbsolutePath();
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  /** Shared, so that the jars are opened and indexed once. */
  private static final StandardJavaFileManager FILES = COMPILER.getStandardFileManager(null, null, null);

  private static final InheritableThreadLocal<Path> START_MARKER = startMarker();

  record Limit(long processorSeconds, long clockSeconds) {}

  public static void main(String[] args) throws Exception {
    var limit = new Limit(Long.parseLong(args[0]), Long.parseLong(args[1]));
    for (String name : List.of(args).subList(2, args.length)) {
      Path folder = Path.of(name);
      Files.writeString(folder.resolve("output"), "");
      if (!compile(folder)) {
        continue;
      }
      run(folder, withSharedBeam(folder), limit);
      // SerializableCoder finds only the classes that were loaded together with Beam's.
      if (Files.readString(folder.resolve("error")).contains("ClassNotFoundException")) {
        Files.delete(folder.resolve("status"));
        Files.deleteIfExists(folder.resolve("started"));
        run(folder, withOwnBeam(folder), limit);
      }
    }
    System.exit(0);
  }

  private static boolean compile(Path folder) throws IOException {
    List<Path> sources;
    try (Stream<Path> paths = Files.walk(folder.resolve("project/src/main/java"))) {
      sources = paths.filter(Files::isRegularFile).toList();
    }
    Path classes = Files.createDirectories(folder.resolve("classes"));
    FILES.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
    var messages = new StringWriter();
    var options = List.of("-proc:none", "-nowarn");
    var units = FILES.getJavaFileObjectsFromPaths(sources);
    boolean compiled = COMPILER.getTask(messages, FILES, null, options, null, units).call();
    if (!compiled) {
      conclude(folder, "rejected", messages.toString().replaceAll("(?m)^/.*/(?=\\w+\\.java)", ""));
    }
    return compiled;
  }

  private static ClassLoader withSharedBeam(Path folder) throws IOException {
    URL[] classes = {folder.resolve("classes").toUri().toURL()};
    return new URLClassLoader(classes, ClassLoader.getSystemClassLoader());
  }

  /** Loading Beam anew takes seconds, so only the programs that need it get this. */
  private static ClassLoader withOwnBeam(Path folder) throws IOException {
    List<URL> places = new ArrayList<>(List.of(folder.resolve("classes").toUri().toURL()));
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
      places.add(Path.of(jar).toUri().toURL());
    }
    return new URLClassLoader(places.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  private static void run(Path folder, ClassLoader loader, Limit limit) throws Exception {
    var printed = new ByteArrayOutputStream();
    var logged = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed));
    System.setErr(new PrintStream(logged));
    // A JVM cannot change its working folder, so the project comes to it.
    moveContents(folder.resolve("project"), WORKING_FOLDER);
    try {
      await(start(folder, loader), limit);
      moveContents(WORKING_FOLDER, folder.resolve("project"));
      String log = logged.toString().replaceAll("(?m)^\\[(INFO|WARN|ERROR)\\] ", "");
      Files.writeString(folder.resolve("output"), printed + log);
      conclude(folder, "finished", "");
    } catch (ExecutionException failure) {
      moveContents(WORKING_FOLDER, folder.resolve("project"));
      Throwable cause = failure.getCause();
      var trace = new StringWriter();
      (cause.getCause() == null ? cause : cause.getCause()).printStackTrace(new PrintWriter(trace));
      conclude(folder, "failed", trace.toString());
    } catch (TimeoutException timeout) {
      conclude(folder, "timed-out", "");
      Runtime.getRuntime().halt(1);
    }
  }

  private static void await(FutureTask<Object> task, Limit limit) throws Exception {
    long lastProcessorSecond = processorSeconds() + limit.processorSeconds();
    for (long waited = 1; ; waited++) {
      try {
        task.get(1, TimeUnit.SECONDS);
        return;
      } catch (TimeoutException timeout) {
        if (waited >= limit.clockSeconds() || processorSeconds() > lastProcessorSecond) {
          throw timeout;
        }
      }
    }
  }

  private static long processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toSeconds();
  }

  /** Leaves `started` when the direct runner's executor makes a thread: it has steps to execute. */
  private static InheritableThreadLocal<Path> startMarker() {
    return new InheritableThreadLocal<>() {
      @Override
      protected Path childValue(Path folder) {
        boolean byExecutor = StackWalker.getInstance().walk(frames ->
            frames.anyMatch(frame -> frame.getClassName().endsWith(".ExecutorServiceParallelExecutor")));
        if (byExecutor) {
          try {
            Files.writeString(folder.resolve("started"), "");
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        }
        return folder;
      }
    };
  }

  private static FutureTask<Object> start(Path folder, ClassLoader loader) throws IOException {
    String mainClass = Files.readString(folder.resolve("main"));
    var task = new FutureTask<>(() -> {
      START_MARKER.set(folder);
      // Options that one program registered must not reach the next.
      PipelineOptionsFactory.resetCache();
      Method main = loader.loadClass(mainClass).getMethod("main", String[].class);
      main.setAccessible(true);
      return main.invoke(null, (Object) new String[0]);
    });
    var thread = new Thread(task);
    thread.setContextClassLoader(loader);
    thread.start();
    return task;
  }

  private static void moveContents(Path from, Path to) throws IOException {
    try (Stream<Path> children = Files.list(from)) {
      for (Path child : children.toList()) {
        Files.move(child, to.resolve(child.getFileName()));
      }
    }
  }

  private static void conclude(Path folder, String status, String error) throws IOException {
    Files.writeString(folder.resolve("error"), error);
    Files.writeString(folder.resolve("status"), status);
  }
}
