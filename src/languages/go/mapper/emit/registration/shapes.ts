import type { Fix } from "../../../../shared/mapper/types";
import { excerpt } from "../../syntax";
import { membersOf, needsPointer } from "../../types/members";
import { identical, spell } from "../../types/spelling";
import { under, type Signature, type Type } from "../../types/types";
import type { Fault } from "../steps/faults";
import { signatureIn } from "../steps/functions";
import type { Translation } from "../translation";
import type { Call } from "./calls";

/** Holds `register.FunctionNxM` or `DoFnNxM` to what it is given, as the compiler does. */
export function checkShape(
  cx: Translation,
  call: Call,
  given: Type,
  types: Type[],
): Signature | undefined {
  const { member, args } = call;
  const method = membersOf(given).get("ProcessElement");
  const shape = under(given);
  const signature = shape.kind === "func" ? shape : method?.method?.signature();
  const mismatch = `register.${member.text} does not match ${excerpt(args[0])}`;
  if (!signature) {
    const hint = "pass a function, or a pointer to a struct with a ProcessElement method";
    cx.invalid(args[0], `${mismatch}, which is of type ${spell(given)}`, hint);
    return undefined;
  }
  const all = [...signature.params, ...signature.results];
  const kind = shape.kind === "func" ? "Function" : "DoFn";
  const right = `${kind}${signature.params.length}x${signature.results.length}`;
  const fits = types.every(
    (type, index) =>
      index < all.length && (identical(type, all[index]) || isVague(type, all[index])),
  );
  if (member.text !== right || !fits) {
    const written = types.length > 0 ? `${right}[${all.map(spell).join(", ")}]` : right;
    const hint = `the numbers count the parameters and the results, so write register.${written}`;
    const message = `${mismatch}, whose signature is ${spell(signature)}`;
    cx.invalid(call.node, message, hint, rewriting(cx, call, written));
  } else if (kind === "DoFn" && given.kind !== "pointer" && needsPointer(method!)) {
    const fix = cx.context.refusals.replacement(args[0], `&${args[0].text}`);
    const message = `${mismatch}, whose ProcessElement has a pointer receiver`;
    cx.invalid(args[0], message, "pass a pointer, with `&`", fix);
  }
  return signature;
}

/** `register.CombinerN` panics unless its type arguments start with the accumulator, and name all. */
export function combinerFault({ member }: Call, given: Type, types: Type[]): Fault | undefined {
  const [merge, add, extract] = ["MergeAccumulators", "AddInput", "ExtractOutput"].map((name) =>
    signatureIn(given, name),
  );
  const needed: [string, Type | undefined, Type[]][] = [
    ["MergeAccumulators", merge?.results[0], types.slice(0, 1)],
    ["AddInput", add?.params.at(-1), types],
    ["ExtractOutput", extract?.results[0], types],
  ];
  const failed = needed.find(
    ([, type, offered]) => type && !offered.some((each) => identical(each, type)),
  );
  const names = [...new Set(needed.flatMap(([, type]) => (type ? spell(type) : [])))];
  return (
    failed && {
      moment: "call",
      message: `Failed to optimize ${failed[0]} for combiner: The types given to register.${member.text} are not those of ${spell(given)}.`,
      hint: `Write register.Combiner${names.length}[${names.join(", ")}].`,
    }
  );
}

/** What was refused has had its message already. */
function isVague(left: Type, right: Type): boolean {
  return /\bunknown\b/.test(spell(left) + spell(right));
}

function rewriting(cx: Translation, { member, args }: Call, callee: string): Fix {
  const { refusals } = cx.context;
  const edit = { start: refusals.positionOf(member), end: refusals.positionOf(args[0]) };
  return { title: `Change to \`${callee}\``, edits: [{ ...edit, text: `${callee}(` }] };
}
