import type { Node } from "web-tree-sitter";
import { EVIDENT } from "./boxing";
import { Fraction } from "../../types/constants";
import type { Arguments, Value } from "../../types/scope";
import type { Translation } from "../translation";
import { spell } from "../../types/spelling";
import {
  defaultType,
  isInterface,
  isStruct,
  isUnknown,
  under,
  type Named,
  type Signature,
  type Type,
} from "../../types/types";
import { classesIn, zeroMaker } from "../type-code";
import { pointee } from "../../types/members";
import { parts } from "../../../../shared/mapper/nodes";
import { pipelineToRun, RUNS } from "../steps/runs";

/** The arguments of a library function, where the flavour wants other than the usual. */
export function libraryArguments(
  cx: Translation,
  callee: Value,
  args: Arguments,
  usual: string[],
): string[] {
  const library = callee.library!;
  cx.called.add(library);
  cx.facts.callsInit ||= library === "beam.Init";
  if (RUNS.test(library) && args.nodes.length > 0) {
    const call = args.nodes[0].parent!.parent!;
    return usual.with(-1, pipelineToRun(cx, library, call, usual.at(-1)!));
  }
  if (library === "beam.Create" && !args.isSpread && usual.length === args.values.length) {
    return [usual[0], ...created(args.values.slice(1), usual.slice(1))];
  }
  if (
    library === "beam.CreateList" &&
    args.values[1]?.isNew &&
    showsItems(args.values[1].type, args.nodes[1])
  ) {
    return [usual[0], args.values[1].code];
  }
  if (/^state\.Make(Value|Combining|Map)State$/.test(library)) {
    const cell = (callee.type as Signature).results[0] as Named;
    return [...usual, zeroMaker(cx, cell.typeArguments.at(-1)!)];
  }
  if (library.startsWith("json.")) {
    cx.facts.usesJson = cx.facts.observesNil = true;
    args.values.forEach(({ type }, index) => checkJson(cx, type, args.nodes[index], new Set()));
    const target = library === "json.Unmarshal" ? args.values[1]?.type : undefined;
    const classes = target && !isStruct(pointee(target)) ? classesIn(target) : [];
    return classes.length > 0 ? [...usual, ...classes] : usual;
  }
  return usual;
}

/** One value with its Go type tells Beam the type of all. */
function created(values: Value[], usual: string[]): string[] {
  const types = values.map(({ type }) => defaultType(type));
  if (types.some((type) => isInterface(type) || isUnknown(type) || type.kind === "pointer")) {
    return usual;
  }
  const hasFraction = values.some(
    ({ constant }) => constant instanceof Fraction && !constant.isWhole,
  );
  const isEvident = hasFraction && spell(types[0]) === "float64";
  return values.map(({ code, type }, index) =>
    under(type).kind === "basic" && (index > 0 || isEvident) ? code : usual[index],
  );
}

function showsItems(type: Type, literal: Node): boolean {
  const hasItems = parts(literal.childForFieldName("body")).length > 0;
  return (
    hasItems &&
    type.kind === "slice" &&
    (EVIDENT.test(spell(type.element)) || isStruct(type.element))
  );
}

function checkJson(cx: Translation, type: Type, node: Node, seen: Set<Type>): void {
  if (seen.has(type)) {
    return;
  }
  seen.add(type);
  const shape = under(type);
  if ("element" in shape) {
    checkJson(cx, shape.element, node, seen);
  }
  for (const field of shape.kind === "struct" ? shape.fields : []) {
    if (field.isEmbedded || /json:"[^"]*,(string|omitzero)/.test(field.node?.text ?? "")) {
      cx.unsupported(
        node,
        `JSON for the field \`${field.name}\``,
        "make it a plain field, with a name",
      );
    }
    checkJson(cx, field.type, node, seen);
  }
}
