import {
  arrayOf,
  classType,
  emptyClass,
  ownType,
  primitive,
  PRIMITIVES,
  UNKNOWN,
  type ClassInfo,
  type ClassType,
  type JavaType,
  type Method,
  type TypeVariable,
} from "../types/types";

// The library that a program may use is listed in a notation close to Java's own:
//
//   package java.util
//   interface List<E> : Collection<E> = $E[]       supertypes, and how the type is written
//     E get(int) = @Lists.get($0, $1)              a method, and how a call of it is written
//     static <T> List<T> of(T...) = [$1]
//     new(int?)                                    a constructor; `?` marks optional parameters
//     V? get|remove(Object)                        two alike; `?` marks a result that may be null
//   class HashMap<K, V> as JavaMap                 its name in the flavour
//   enum TimeDomain EVENT_TIME PROCESSING_TIME     constants, which become strings
//
// A class is `open` if programs may extend it, and `functional` if its values are functions.
// A long entry goes on in the next line, indented further.
// A prefix, as in `schemas_Filter`, tells two classes of one name apart within the listing.
// Without a template, a member has the same name and arguments in the flavour. In a template `$0`
// is the receiver, `$1` the first argument, `$*` all of them, `$name` the member's name, `$T` a
// type argument and `$returns` the result's type. `@Name` comes from beam/java/jdk, `#Name` from
// beam/java and `%Name` from beam/java/schemas. In `a ;; b`, `a` serves when the result is not used.

export const BEAM_MODULE = "beam/java";
export const JDK_MODULE = "beam/java/jdk";
export const SCHEMAS_MODULE = "beam/java/schemas";

const HEADER =
  /^(open )?(class|interface|functional|enum) ([\w.]+)(?:<(.*?)>)?(?: : (.*?))?(?: as (\w+))?((?: [A-Z_]+)*)$/;
const MEMBER = /^(static )?(?:<(.*?)> )?(?:(.*?)(\?)? )?([\w|]+)(?:\((.*)\))?$/;

/** Reads a listing into classes, each under its name within its package, such as `Map.Entry`. */
export function readLibrary(listing: string): Map<string, ClassInfo> {
  const classes = new Map<string, ClassInfo>();
  const pending: (() => void)[] = [];
  let packageName = "";
  for (const block of listing
    .replaceAll("\n    ", " ")
    .trim()
    .split(/\n+(?=\S)/)) {
    const [header, ...members] = block.split("\n").map((line) => line.trim());
    if (header.startsWith("package ")) {
      packageName = header.slice("package ".length);
    } else {
      pending.push(declareClass(header, members, packageName, classes));
    }
  }
  pending.forEach((readMembers) => readMembers());
  return classes;
}

/** Members mention classes that come later, so they are read by the function that this returns. */
function declareClass(
  header: string,
  members: string[],
  packageName: string,
  classes: Map<string, ClassInfo>,
): () => void {
  const [declaration, spelling] = splitTemplate(header);
  const [, open, keyword, path, variables, supertypes = "", alias, constants] =
    HEADER.exec(declaration)!;
  const realPath = path.replace(/^[a-z]+_/, "");
  const name = realPath.slice(realPath.lastIndexOf(".") + 1);
  const outer = path.slice(0, -name.length - 1);
  const info = emptyClass(
    name,
    `${packageName}.${realPath}`,
    keyword === "functional" ? "interface" : (keyword as ClassInfo["kind"]),
  );
  const isFunctional = keyword === "functional";
  info.outputName = alias ?? name;
  info.typeParameters = readVariables(variables);
  info.library = {
    module: moduleOf(info.qualifiedName),
    spelling: keyword === "enum" ? constants.trim().replace(/\w+/g, '| "$&"') : spelling,
    isFunctional,
    isOpen: open !== undefined || isFunctional,
  };
  classes.set(path, info);
  classes.get(outer)?.nested.set(name, info);

  const ownMembers =
    keyword === "enum"
      ? [`static ${path} ${constants.trim().replaceAll(" ", "|")} = "$name"`, "String name() = $0"]
      : members;
  return () => {
    info.supertypes = splitList(supertypes).map(
      (text) => readType(text, info.typeParameters, classes) as ClassType,
    );
    ownMembers.forEach((line) => readMember(line, info, classes));
  };
}

function moduleOf(qualifiedName: string): string {
  if (/\.(schemas\.|Row\b)/.test(qualifiedName)) {
    return SCHEMAS_MODULE;
  }
  return /^(java|org\.slf4j)/.test(qualifiedName) ? JDK_MODULE : BEAM_MODULE;
}

function readMember(line: string, owner: ClassInfo, classes: Map<string, ClassInfo>): void {
  const [declaration, template] = splitTemplate(line);
  const [, isStatic, variables, result, nullable, names, parameterList] = MEMBER.exec(declaration)!;
  const typeParameters = readVariables(variables);
  const read = (text: string): JavaType =>
    readType(text, [...typeParameters, ...owner.typeParameters], classes);
  for (const name of names.split("|")) {
    const member = { name, outputName: name, owner, isStatic: isStatic !== undefined, template };
    if (parameterList === undefined) {
      owner.fields.push({ ...member, type: read(result) });
      continue;
    }
    const overloads = withoutOptional(splitList(parameterList)).map((parameters): Method => ({
      ...member,
      typeParameters,
      parameters: parameters.map((text) => read(text.replace("...", "[]"))),
      isVariadic: parameters.at(-1)?.endsWith("...") ?? false,
      returns: name === "new" ? ownType(owner) : read(result),
      mayGiveNull: nullable !== undefined,
    }));
    (name === "new" ? owner.constructors : owner.methods).push(...overloads);
  }
}

function readType(
  text: string,
  variables: TypeVariable[],
  classes: Map<string, ClassInfo>,
): JavaType {
  if (text.endsWith("[]")) {
    return arrayOf(readType(text.slice(0, -2), variables, classes));
  }
  const [, name, args = ""] = /^([^<]+)(?:<(.*)>)?$/.exec(text)!;
  const simple = name === "?" ? UNKNOWN : variables.find((variable) => variable.name === name);
  const primitiveName = PRIMITIVES.find((each) => each === name);
  if (simple || primitiveName) {
    return simple ?? primitive(primitiveName!);
  }
  const info = classes.get(name);
  if (!info) {
    throw new Error(`The library listing mentions ${name}, but does not declare it.`);
  }
  return classType(
    info,
    splitList(args).map((arg) => readType(arg, variables, classes)),
  );
}

/** Each form of a parameter list, from the shortest to the longest. */
function withoutOptional(parameters: string[]): string[][] {
  const full = parameters.map((text) => text.replace(/\?$/, ""));
  return parameters.at(-1)?.endsWith("?")
    ? [...withoutOptional(parameters.slice(0, -1)), full]
    : [full];
}

function readVariables(names = ""): TypeVariable[] {
  return splitList(names).map((name) => ({ kind: "variable", name }));
}

function splitTemplate(line: string): [declaration: string, template?: string] {
  const index = line.indexOf(" = ");
  return index < 0 ? [line] : [line.slice(0, index), line.slice(index + " = ".length)];
}

/** Splits at the commas that are outside any angle brackets. */
function splitList(text: string): string[] {
  const items: string[] = [];
  for (const piece of text === "" ? [] : text.split(", ")) {
    const last = items.at(-1) ?? "";
    const isOpen = last.split("<").length > last.split(">").length;
    items.push(isOpen ? `${items.pop()}, ${piece}` : piece);
  }
  return items;
}
