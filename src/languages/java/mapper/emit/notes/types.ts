import type { ReflectedClass, ReflectedType, SchemaField } from "../../../reflection";
import { annotationsOf, annotationValue, hasModifier, lastName } from "../../syntax";
import { boxed, familyOf, lineage } from "../../types/relations";
import { is, typeName, type ClassType, type Field, type JavaType } from "../../types/types";

/** A type as Beam finds it in a class file. `around` are the schemas that it is a part of. */
export function reflect(written: JavaType, around: unknown[] = []): ReflectedType {
  const type = boxed(written);
  switch (type.kind) {
    case "class":
      return reflectClass(type, around);
    case "array":
      return { kind: "class", name: typeName(type), args: [], isSerializable: true };
    case "variable":
      return { kind: "variable", name: type.name, isSerializable: flag(isSerializable(type)) };
    default:
      return { kind: "unknown" };
  }
}

export function reflectClass(type: ClassType, around: unknown[] = []): ReflectedClass {
  const { name, source, kind } = type.info;
  const defaultCoder = source && annotationValue(annotationsOf(source.node).get("DefaultCoder"));
  return {
    kind: "class",
    name,
    args: type.args.map((arg) => reflect(arg, around)),
    isOwn: flag(source !== undefined),
    isSerializable: flag(isSerializable(type)),
    isEnum: flag(kind === "enum"),
    hasTransient: flag(hasTransient(type, new Set())),
    defaultCoder: defaultCoder && lastName(defaultCoder.text.replace(/\.class$/, "")),
    schema: schemaOf(type, around),
  };
}

export function isSerializable(type: JavaType): boolean {
  return lineage(type).some(
    (each) => each.info.library?.isSerializable || is(each, "Serializable"),
  );
}

/** The fields of an object, its own classes' inherited ones among them. */
export function instanceFields(type: ClassType): Field[] {
  return lineage(type)
    .flatMap(({ info }) => (info.source ? info.fields : []))
    .filter(({ isStatic }) => !isStatic);
}

export function isTransient({ node }: Field): boolean {
  return node !== undefined && hasModifier(node, "transient");
}

/** Leaves what is false out of a note. */
function flag(holds: boolean): true | undefined {
  return holds || undefined;
}

function hasTransient(type: JavaType, seen: Set<unknown>): boolean {
  if (type.kind !== "class") {
    return type.kind === "array" && hasTransient(type.item, seen);
  }
  if (!type.info.source || seen.has(type.info)) {
    return type.args.some((arg) => hasTransient(arg, seen));
  }
  seen.add(type.info);
  return familyOf(type.info)
    .flatMap((info) => instanceFields({ ...type, info }))
    .some((field) => isTransient(field) || hasTransient(field.type, seen));
}

function schemaOf(type: ClassType, around: unknown[]): SchemaField[] | undefined {
  const annotation = lineage(type)
    .map(({ info }) => info.source && annotationsOf(info.source.node).get("DefaultSchema"))
    .find(Boolean);
  if (!annotation) {
    return undefined;
  }
  if (!annotation.text.includes("JavaFieldSchema") || around.includes(type.info)) {
    return [];
  }
  const isHidden = ({ node }: Field): boolean =>
    !node ||
    annotationsOf(node).has("SchemaIgnore") ||
    ["private", "protected", "transient"].some((modifier) => hasModifier(node, modifier));
  return instanceFields(type)
    .filter((field) => !isHidden(field))
    .map((field) => ({
      name: field.outputName,
      type: reflect(field.type, [...around, type.info]),
      isNullable: field.node!.text.includes("Nullable"),
    }));
}
