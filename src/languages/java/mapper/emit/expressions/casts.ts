import type { Node } from "web-tree-sitter";
import { quote } from "../../../../shared/mapper/emitter";
import { cannotConvert, certainType, checkFit } from "../../checks/fitting";
import { libraryType } from "../../library";
import { field, isFunctionLiteral, isPure, parts } from "../../syntax";
import { asSuper, conversionCost, familyOf, isNumeric, primitiveOf } from "../../types/relations";
import { BOOLEAN, is, typeName, UNKNOWN, type ClassInfo, type JavaType } from "../../types/types";
import { resolveType } from "../resolve";
import type { Scope } from "../scope";
import { spell } from "../spelling";
import { invalid, unsupported } from "../unknown";
import { convert, toPrimitive } from "./conversion";
import { expression } from "./operands";
import type { Value } from "./value";

/** Library classes that are classes here too, so that `instanceof` can tell them. */
const RECOGNISABLE = [
  "KV",
  "Throwable",
  "BoundedWindow",
  "Instant",
  "Duration",
  "BigInteger",
  "BigDecimal",
  "Optional",
];

const TYPE_TESTS: Record<string, (code: string) => string> = {
  String: (code) => `(typeof ${code} === "string")`,
  Boolean: (code) => `(typeof ${code} === "boolean")`,
  List: (code) => `Array.isArray(${code})`,
  Object: (code) => `(${code} !== null)`,
};

export function cast(node: Node, scope: Scope): Value {
  const type = resolveType(field(node, "type"), scope);
  const value = expression(field(node, "value"), scope, type);
  if (isFunctionLiteral(field(node, "value"))) {
    // Of `(A & B)`, only the first is read.
    if (node.childrenForFieldName("type").length === 1) {
      checkFit(value, type, field(node, "value"), scope);
    }
    return {
      ...value,
      fit: undefined,
      certain: node.childrenForFieldName("type").length === 1 ? type : UNKNOWN,
    };
  }
  if (
    type.kind === "primitive" &&
    primitiveOf(value.type) &&
    isNumeric(type) === isNumeric(value.type)
  ) {
    return toPrimitive(value, type.name, scope);
  }
  const isUpward = conversionCost(value.type, type) < Infinity;
  if (!isUpward && !isCastable(value, type, scope)) {
    const { reason } = cannotConvert(value.type, type);
    const hint =
      "a cast converts no text or box: use `Integer.parseInt`, `String.valueOf`, `longValue()` or their like";
    return invalid(node, scope, `Incompatible types: ${reason}`, hint);
  }
  const code = convert(value, type, scope);
  const kind = isUpward ? undefined : constructorOf(type, scope);
  if (kind) {
    return {
      code: `${scope.program.jdk("Objects")}.cast<${spell(type, scope)}>(${code}, ${kind})`,
      type,
      mayBeNull: value.mayBeNull,
    };
  }
  const isPlainlySo =
    isUpward &&
    (value.type.kind !== "class" || value.type.args.length === 0) &&
    value.type.kind !== "unknown";
  return {
    code: isPlainlySo ? code : `(${code} as ${spell(type, scope)})`,
    type,
    mayBeNull: value.mayBeNull,
  };
}

export function instanceOf(node: Node, scope: Scope): Value {
  const subject = field(node, "left");
  const right = node.childForFieldName("right");
  if (!right) {
    return unsupported(
      node,
      scope,
      "A record pattern",
      "test for the record, then call its accessors",
    );
  }
  const { code } = expression(subject, scope);
  const type = resolveType(right, scope);
  const binding = node.childForFieldName("name");
  if (binding) {
    if (!isPure(subject) || scope.program.writes.has(subject.text, node.tree.rootNode)) {
      unsupported(
        node,
        scope,
        "A pattern on a value that may change",
        "put the value in a variable of its own first",
      );
    }
    scope.names.set(binding.text, {
      code: `(${code} as ${spell(type, scope)})`,
      type,
      isFinal: true,
    });
  }
  return {
    code:
      typeTest(code, type, scope) ??
      unsupported(
        node,
        scope,
        `\`instanceof ${typeName(type)}\``,
        "values do not carry that type here; wrap them in classes of your own",
      ).code,
    type: BOOLEAN,
  };
}

/** `Name.class` is the class's name. A metric's namespace takes the full one. */
export function classLiteral(node: Node, scope: Scope, expected?: JavaType): Value {
  const type = resolveType(parts(node)[0], scope);
  const name =
    type.kind === "class" && is(expected, "MetricNamespace")
      ? binaryName(type.info, scope)
      : typeName(type);
  return { code: quote(name), type: libraryType("Class", type) };
}

/** As Java prints a class: `my.app.Main$Inner`. */
export function binaryName({ qualifiedName, source }: ClassInfo, scope: Scope): string {
  const { packagePrefix } = scope.program.classPath;
  return source
    ? packagePrefix + qualifiedName.slice(packagePrefix.length).replaceAll(".", "$")
    : qualifiedName;
}

/** No object is both a `String` and a box, or two boxes. */
function isCastable(value: Value, to: JavaType, { program }: Scope): boolean {
  if (program.isFragment) {
    return !(is(value.type, "String") && primitiveOf(to));
  }
  const isFinal = (type: JavaType): boolean =>
    is(type, "String") || (type.kind !== "variable" && primitiveOf(type) !== undefined);
  return !isFinal(certainType(value)) || !isFinal(to) || !!value.fit;
}

function typeTest(code: string, type: JavaType, scope: Scope): string | undefined {
  if (type.kind !== "class") {
    return type.kind === "opaque" ? "false" : undefined;
  }
  const { info } = type;
  if (info.source && info.kind === "interface") {
    const kinds = familyOf(info).filter(
      (each) => each.kind !== "interface" && !each.source!.isLocal,
    );
    return `[${kinds.map((each) => scope.referenceTo(each)).join(", ")}].some((kind) => ${code} instanceof kind)`;
  }
  const kind = constructorOf(type, scope);
  return (
    TYPE_TESTS[info.library ? info.name : ""]?.(code) ??
    (kind && !isNumeric(type) ? `(${code} instanceof ${kind})` : undefined)
  );
}

/** The JavaScript class that all values of a type have, if there is one. */
function constructorOf(type: JavaType, scope: Scope): string | undefined {
  if (is(type, "String") || primitiveOf(type) === "char") {
    return "String";
  }
  if (primitiveOf(type)) {
    return isNumeric(type) ? "Number" : "Boolean";
  }
  const isClass =
    type.kind === "class" &&
    (type.info.source
      ? type.info.kind !== "interface"
      : RECOGNISABLE.some((name) => asSuper(type, name)));
  return isClass ? scope.referenceTo(type.info) : undefined;
}
