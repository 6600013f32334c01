import java.io.File;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.reflect.*;
import java.util.*;
import java.util.jar.JarFile;

/**
 * Prints a line for each package or class that is given: its name, then the names in it.
 * The first line has an empty name, and lists the packages of Beam and of the JDK.
 * A class has two more lines: `Name:` with its supertypes, and `Name()` with its overloads.
 */
public class ListNames {
  /** Guava is on the class path only as Beam's own copy. */
  private static final String VENDORED = "^org\\.apache\\.beam\\.vendor\\.guava\\.\\w+\\.";

  /** The names that classes are loaded by, under the names that source code gives them. */
  private static final Map<String, String> CLASSES = new TreeMap<>();

  private static final Set<String> PACKAGES = new TreeSet<>();

  public static void main(String[] owners) throws Exception {
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      module.descriptor().exports().stream()
          .filter(export -> !export.isQualified() && export.source().startsWith("java"))
          .forEach(export -> PACKAGES.add(export.source()));
      try (var reader = module.open()) {
        reader.list().forEach(ListNames::addFile);
      }
    }
    for (String path : System.getProperty("java.class.path").split(File.pathSeparator)) {
      try (JarFile jar = new JarFile(path)) {
        jar.stream().forEach(entry -> addFile(entry.getName()));
      }
    }

    System.out.println(" " + String.join(" ", PACKAGES));
    for (String owner : owners) {
      Set<String> names = CLASSES.containsKey(owner) ? membersOf(load(owner)) : classesIn(owner);
      if (!names.isEmpty()) {
        System.out.println(owner + " " + String.join(" ", names));
      }
      if (CLASSES.containsKey(owner)) {
        System.out.println(owner + ": " + String.join(" ", supertypesOf(load(owner))));
        System.out.println(owner + "() " + String.join(" ", overloadsOf(load(owner))));
      }
    }
  }

  private static void addFile(String path) {
    if (!path.endsWith(".class") || path.contains("-")) {
      return;
    }
    String name = path.replaceFirst("\\.class$", "").replace('/', '.');
    CLASSES.put(name.replaceFirst(VENDORED, "").replace('$', '.'), name);
    if (name.matches("org\\.apache\\.beam\\.(sdk|runners)\\..*") && !name.contains("repackaged")) {
      PACKAGES.add(name.substring(0, name.lastIndexOf('.')));
    }
  }

  private static Set<String> classesIn(String packageName) throws ClassNotFoundException {
    Set<String> names = new TreeSet<>();
    for (String name : CLASSES.keySet()) {
      boolean isInside = name.lastIndexOf('.') == packageName.length() && name.startsWith(packageName);
      if (isInside && Modifier.isPublic(load(name).getModifiers())) {
        names.add(load(name).getSimpleName());
      }
    }
    return names;
  }

  /** What a program can name: the public members, and the protected ones that a subclass may use. */
  private static Set<String> membersOf(Class<?> type) {
    List<Member> members = new ArrayList<>(List.of(type.getMethods()));
    members.addAll(List.of(type.getFields()));
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      members.addAll(List.of(each.getDeclaredMethods()));
    }
    // Reflection leaves these out of an interface.
    members.addAll(List.of(Object.class.getMethods()));

    Set<String> names = new TreeSet<>();
    members.stream().filter(ListNames::isVisible).forEach(member -> names.add(member.getName()));
    Arrays.stream(type.getClasses()).forEach(nested -> names.add(nested.getSimpleName()));
    if (Arrays.stream(type.getDeclaredConstructors()).anyMatch(ListNames::isVisible)) {
      names.add("new");
    }
    return names;
  }

  private static Set<String> supertypesOf(Class<?> type) {
    Set<String> names = new TreeSet<>(Set.of(type.getSimpleName()));
    Arrays.stream(type.getInterfaces()).forEach(each -> names.addAll(supertypesOf(each)));
    if (type.getSuperclass() != null) {
      names.addAll(supertypesOf(type.getSuperclass()));
    }
    return names;
  }

  /** Such as `format(String,Object...)` and `map(Function/1)`, where a lambda of one parameter fits. */
  private static Set<String> overloadsOf(Class<?> type) {
    List<Executable> all = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    Arrays.stream(type.getMethods())
        .filter(method -> !method.isBridge() && method.getDeclaringClass() != Object.class)
        .forEach(all::add);

    Set<String> overloads = new TreeSet<>();
    for (Executable each : all) {
      var parameters = Arrays.stream(each.getParameterTypes()).map(ListNames::parameterOf).toList();
      String list = String.join(",", parameters);
      if (isVisible(each)) {
        String name = each instanceof Method ? each.getName() : "new";
        overloads.add(name + "(" + (each.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")");
      }
    }
    return overloads;
  }

  private static String parameterOf(Class<?> type) {
    var calls =
        Arrays.stream(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .filter(method -> !method.getName().equals("equals"))
            .toList();
    boolean isFunctional =
        type.isInterface() && calls.stream().map(Method::getName).distinct().count() == 1;
    return type.getSimpleName() + (isFunctional ? "/" + calls.get(0).getParameterCount() : "");
  }

  private static boolean isVisible(Member member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(CLASSES.get(name), false, ListNames.class.getClassLoader());
  }
}
