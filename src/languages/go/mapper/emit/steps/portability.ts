import type { Node } from "web-tree-sitter";
import { isExported } from "../../syntax";
import type { Translation } from "../translation";
import { membersOf, pointee } from "../../types/members";
import { spell } from "../../types/spelling";
import { isStruct, under, type Named, type Type } from "../../types/types";
import { inputOf } from "./elements";
import type { Arguments } from "../../types/scope";

// Real Beam sends functions and elements to its workers, and some things do not survive the trip.
// Such a program compiles, and then fails or quietly goes wrong. Here it would simply work.

const SHUFFLES =
  /^(beam\.((Co)?GroupByKey|Reshuffle|Combine.*)|stats\.Count|filter\.Distinct|top\..*)$/;

const UNENCODABLE = /\bany\b|map\[|\[\d/;

export function checkPortable(
  cx: Translation,
  transform: string,
  { values, nodes }: Arguments,
): void {
  const input = inputOf(values)?.parts ?? [];
  values.forEach(({ type, captured }, index) => {
    const node = nodes[index];
    if (captured) {
      const construct = `A function for Beam that uses the outer variable \`${captured}\``;
      cx.unsupported(
        node,
        construct,
        "real workers would not get its value, so put it in a field of a struct DoFn",
      );
    }
    if (transform.startsWith("beam.Create")) {
      checkSurvives(cx, [type], node);
    } else if (index === 1 && /^beam\.(ParDo|Combine)/.test(transform)) {
      checkFunction(cx, type, node);
    }
  });
  if (SHUFFLES.test(transform)) {
    checkSurvives(cx, input, nodes[1]);
  }
  if (transform.startsWith("debug.Print")) {
    structsIn(input)
      .filter((type) => membersOf(type).has("String"))
      .forEach((type) => cx.sentTypes.set(type, nodes.at(-1)!));
  }
}

function checkFunction(cx: Translation, type: Type, node: Node): void {
  const owner = pointee(type);
  if (owner.kind === "named" && isStruct(owner)) {
    cx.sentTypes.set(owner, node);
  }
  const signatureOf = (name: string): Type | undefined =>
    membersOf(type).get(name)?.method?.signature();
  const [process, merge] = [
    type.kind === "func" ? type : signatureOf("ProcessElement"),
    signatureOf("MergeAccumulators"),
  ];
  if (merge?.kind === "func") {
    checkSurvives(cx, merge.results, node);
  }
  if (type.kind === "func" && UNENCODABLE.test(spell(type))) {
    const hint =
      "real Beam cannot send it to a worker, so use beam.T for `any`, and wrap the others in a struct";
    cx.unsupported(
      node,
      "A function for Beam with `any`, a map or an array in its signature",
      hint,
    );
  } else if (process?.kind === "func") {
    const emitted = process.params.map((each) =>
      each.kind === "func" && each.results.length === 0 ? each.params : [],
    );
    const outputs = [process.results.filter((each) => spell(each) !== "error"), ...emitted];
    // Pairs are made to be grouped.
    checkSurvives(cx, outputs.filter(({ length }) => length === 2).flat(), node);
  }
}

function checkSurvives(cx: Translation, types: Type[], node: Node): void {
  for (const type of structsIn(types)) {
    const shape = under(type);
    const hidden =
      shape.kind === "struct" &&
      shape.fields.find(({ name, isEmbedded }) => !isExported(name) && !isEmbedded);
    if (hidden) {
      const construct = `An element with the unexported field \`${type.name}.${hidden.name}\``;
      cx.unsupported(
        node,
        construct,
        "real Beam would lose its value, so start its name with a capital letter",
      );
    }
  }
}

/** Reports the types that real Beam would need to have been registered. `complete` does it for a fragment. */
export function checkRegistered(cx: Translation): void {
  for (const [{ name }, node] of cx.isStrict && cx.wasFollowed ? cx.sentTypes : []) {
    if (!cx.registered.has(name) && !cx.registersUnknown) {
      const hint = `real Beam needs beam.RegisterType(reflect.TypeOf(${name}{})) in \`init\``;
      cx.unsupported(node, `The unregistered type \`${name}\``, hint);
    }
  }
}

/** The program's own structs that values of these types hold. */
function structsIn(types: Type[]): Named[] {
  const reached = new Set(types);
  for (const type of reached) {
    const shape = type.kind === "named" && type.library ? undefined : under(type);
    if (shape?.kind === "struct") {
      shape.fields.forEach((each) => reached.add(each.type));
    } else if (shape && "element" in shape) {
      reached.add(shape.element);
    }
  }
  return [...reached].filter(
    (type): type is Named => type.kind === "named" && !type.library && isStruct(type),
  );
}
