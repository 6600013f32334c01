import { builtInMethods, noAttribute, TUPLE_METHODS } from "./attributes";
import { typeName, type Any, type Callable } from "./protocol";
import { Unsupported } from "./unsupported";

/** Gives a type's function its methods. Each takes the receiver first, and checks its type. */
export function withMethods<Type extends Callable, Methods extends Record<string, Callable>>(
  name: "str" | "list",
  type: Type,
  methods: Methods,
): Type & Methods {
  builtInMethods.set(name, methods);
  for (const [key, method] of Object.entries(methods)) {
    const checked: Callable = (receiver, ...args) =>
      typeName(receiver) === name ? method(receiver, ...args) : callMethod(receiver, key, ...args);
    Object.assign(type, { [key]: Object.defineProperty(checked, "name", { value: key }) });
  }
  return Object.defineProperty(type, "name", { value: name }) as Type & Methods;
}

/** `receiver.name(...args)`, for a name that several types have, such as `pop` or `count`. */
export function callMethod(receiver: unknown, name: string, ...args: unknown[]): Any {
  const isSequence = Array.isArray(receiver);
  const kind = isSequence && TUPLE_METHODS.includes(name) ? "list" : typeName(receiver);
  const builtIn = builtInMethods.get(kind)?.[name];
  if (builtIn) {
    return builtIn(receiver, ...args);
  }
  const own = isSequence && name in Array.prototype ? undefined : Object(receiver)[name];
  if (typeof own !== "function" || typeof receiver === "string") {
    if (kind === "bytes" && builtInMethods.get("str")![name]) {
      throw new Unsupported(`\`${name}\` on bytes`, "Decode them to a string first.");
    }
    throw noAttribute(receiver, name);
  }
  return own.apply(receiver, args);
}
