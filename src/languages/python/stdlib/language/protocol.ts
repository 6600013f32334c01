import { isFloat } from "../../../../model/values/float";

/** Python's `typing.Any`: a value whose type shows only when the program runs. */
// oxlint-disable-next-line typescript/no-explicit-any -- mapped Python is dynamically typed
export type Any = any;

/** Any function at all. */
export type Callable<Result = Any> = (...args: Any[]) => Result;

/** Any class at all. */
export type Class<Instance = Any> = abstract new (...args: Any[]) => Instance;

const classes = new WeakMap<object, boolean>();

/** True for what has to be called with `new`. */
export function isClass(fn: object): boolean {
  if (!classes.has(fn)) {
    classes.set(fn, Function.prototype.toString.call(fn).startsWith("class"));
  }
  return classes.get(fn)!;
}

/** An object's special method, such as `__len__`, bound to it, if it has one. */
export function special(value: unknown, name: string): Callable | undefined {
  if ((typeof value !== "object" && typeof value !== "function") || value === null) {
    return undefined;
  }
  const method = (value as Record<string, unknown>)[name];
  return typeof method === "function" ? (method.bind(value) as Callable) : undefined;
}

/** True for an object literal, which hand-written TypeScript may use in place of a dict. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

/** A built-in class gives its Python path, such as `datetime.date`, under this static key. */
export const PYTHON_NAME = Symbol("pythonName");

/** What Python calls a class, with its module unless it is built in. */
export function qualifiedName(type: object): string {
  return Object.hasOwn(type, PYTHON_NAME)
    ? (type as { [PYTHON_NAME]: string })[PYTHON_NAME]
    : `__main__.${declaredName(type)}`;
}

/** A class attribute called `name` takes the place of JavaScript's own. */
function declaredName(type: object): string {
  const isReplaced = Object.keys(type).includes("name");
  const declared = isReplaced && /^class ([^\s{]+)/.exec(Function.prototype.toString.call(type));
  return declared ? declared[1] : (type as { name: string }).name;
}

/** `type.__name__` */
export function nameOf(type: object): string {
  return qualifiedName(type).replace(/.*\./, "");
}

/** For a message: `an int`, `a str`. */
export function withArticle(name: string): string {
  return `${/^[aeiou]/i.test(name) ? "an" : "a"} ${name}`;
}

/** `type(value).__name__` */
export function typeName(value: unknown): string {
  if (value === null || value === undefined) {
    return "NoneType";
  }
  if (isFloat(value)) {
    return "float";
  }
  if (typeof value !== "object") {
    return PRIMITIVE_NAMES[typeof value];
  }
  if (value.constructor === Array) {
    return "list";
  }
  if (isRecord(value)) {
    return "dict";
  }
  if (typeof value.constructor !== "function") {
    return "generator";
  }
  return nameOf((value as object).constructor);
}

const PRIMITIVE_NAMES: Record<string, string> = {
  string: "str",
  number: "int",
  bigint: "int",
  boolean: "bool",
  function: "function",
  symbol: "object",
};

const identities = new WeakMap<object, number>();
let nextIdentity = 1;

/** A number that only this object has. */
export function identity(value: object): number {
  if (!identities.has(value)) {
    identities.set(value, nextIdentity++);
  }
  return identities.get(value)!;
}
