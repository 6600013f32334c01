import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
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
import javax.tools.ToolProvider;
import org.apache.beam.sdk.options.PipelineOptionsFactory;

/** Compiles and runs exported Java projects in one JVM. Usage: Driver SECONDS FOLDER... */
public class Driver {
  private static final Path WORKING_FOLDER = Path.of("").toAbsolutePath();

  public static void main(String[] args) throws Exception {
    long seconds = Long.parseLong(args[0]);
    for (String name : List.of(args).subList(1, args.length)) {
      Path folder = Path.of(name);
      Files.writeString(folder.resolve("output"), "");
      if (compile(folder)) {
        run(folder, seconds);
      }
    }
    System.exit(0);
  }

  private static boolean compile(Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-nowarn", "-d", folder + "/classes"));
    try (Stream<Path> paths = Files.walk(folder.resolve("project/src/main/java"))) {
      paths.filter(Files::isRegularFile).forEach(path -> arguments.add(path.toString()));
    }
    var messages = new ByteArrayOutputStream();
    int code = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
    if (code != 0) {
      conclude(folder, "rejected", messages.toString().replaceAll("(?m)^/.*/(?=\\w+\\.java)", ""));
    }
    return code == 0;
  }

  private static void run(Path folder, long seconds) throws Exception {
    var printed = new ByteArrayOutputStream();
    var logged = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed));
    System.setErr(new PrintStream(logged));
    // A JVM cannot change its working folder, so the project comes to it.
    moveContents(folder.resolve("project"), WORKING_FOLDER);
    try {
      start(folder).get(seconds, TimeUnit.SECONDS);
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

  private static FutureTask<Object> start(Path folder) throws IOException {
    URL[] classes = {folder.resolve("classes").toUri().toURL()};
    var loader = new URLClassLoader(classes, ClassLoader.getSystemClassLoader());
    String mainClass = Files.readString(folder.resolve("main"));
    var task = new FutureTask<>(() -> {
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
