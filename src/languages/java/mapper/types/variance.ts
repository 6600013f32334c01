import { functionalMethod } from "./members";
import { asSuper } from "./relations";
import { is, ownType, type ClassType, type JavaType, type Wildcard } from "./types";

// Stubs leave wildcards out. They are put back here, wherever the real library might have them:
// one too many lets a wrong program run, where one too few would refuse a right one.

/** A library method only reads from these. */
const SOURCES = ["Iterable", "Iterator", "Map", "Entry", "Optional", "Stream", "Class"];

/** These only take values of their first type argument. */
const SINKS = ["PTransform", "CombineFn", "Collector"];

/** These take exactly their element type, so `Window.into(…).triggering(…)` needs its `<T>`. */
const EXACT_TRANSFORMS = ["Window", "Globally", "Filter", "Distinct", "GroupByKey"];

/** The type of a library method's parameter, with its wildcards. */
export function asParameter(type: JavaType): JavaType {
  if (type.kind !== "class" || !type.info.library) {
    return type;
  }
  const wildcards = wildcardsOf(type);
  const args = type.args.map((arg, index) =>
    wildcards[index] === "extends" ? asParameter(arg) : arg,
  );
  return { ...type, args, wildcards };
}

/** As `asSuper`, but a transform of the library's takes subtypes of its input's elements too. */
export function asTransform(type: ClassType): ClassType | undefined {
  const lifted = asSuper(type, "PTransform");
  const isLenient =
    (asSuper(type, "Transform") || is(type, "MultiOutput")) &&
    !EXACT_TRANSFORMS.some((name) => is(type, name));
  return lifted && isLenient
    ? { ...lifted, args: [withSubtypes(lifted.args[0]), lifted.args[1]] }
    : lifted;
}

function withSubtypes(type: JavaType): JavaType {
  return type.kind === "class"
    ? { ...type, args: type.args.map(withSubtypes), wildcards: type.args.map(() => "extends") }
    : type;
}

function wildcardsOf(type: ClassType): (Wildcard | undefined)[] {
  if (SINKS.some((name) => is(type, name))) {
    return ["super"];
  }
  if (SOURCES.some((name) => asSuper(type, name))) {
    return type.args.map(() => "extends");
  }
  const generic = ownType(type.info);
  const call = functionalMethod(asSuper(generic, "SerializableFunction") ?? generic);
  return type.info.typeParameters.map((variable) => {
    const [isTaken, isGiven] = [call?.parameters.includes(variable), call?.returns === variable];
    return isTaken === isGiven || !call ? undefined : isTaken ? "super" : "extends";
  });
}
