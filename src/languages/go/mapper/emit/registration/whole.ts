import type { Node } from "web-tree-sitter";
import { excerpt, isExported } from "../../syntax";
import { pointee, reachedFrom } from "../../types/members";
import { spell } from "../../types/spelling";
import {
  isInterface,
  isStruct,
  isUnknown,
  libraryName,
  under,
  type Signature,
  type Type,
} from "../../types/types";
import { name } from "../expressions/names";
import { expression, single, typeOf } from "../expressions/operands";
import type { Fault } from "../steps/faults";
import { signatureIn } from "../steps/functions";
import type { Translation } from "../translation";
import { missingExport } from "../unknown-names";
import { reflected, type Call } from "./calls";
import { checkShape, combinerFault } from "./shapes";

const REGISTER = /^((Function|DoFn)(\d|10)x[0-5]|(Combiner|Emitter)[123]|Iter[12])$/;
const METHODS = ["ProcessElement", "MergeAccumulators", "AddInput", "ExtractOutput"];

/** Checks a whole program's registration, notes what it registers, and says how it would panic. */
export function checkRegistration(cx: Translation, call: Call): Fault | undefined {
  const owner = name(cx, call.owner);
  const isBeam = owner.kind === "package" && owner.name === "beam";
  if (!isBeam && !REGISTER.test(call.member.text)) {
    missingExport(cx, "register", call.member);
    return undefined;
  }
  const { types, fault } = isBeam ? { types: byBeam(cx, call) } : byRegister(cx, call);
  types.forEach((type) => cx.facts.registry.addType(type));
  return tooLate(call) ?? fault ?? (cx.facts.registry.hasCoders ? undefined : withoutSchema(types));
}

function byBeam(cx: Translation, { node, member, args }: Call): Type[] {
  const count = member.text === "RegisterCoder" ? 3 : 1;
  if (!hasArguments(cx, node, args, count)) {
    return [];
  }
  cx.facts.registry.hasCoders ||= count === 3;
  args.slice(1).forEach((each) => expression(cx, each));
  const named = reflected(cx, args[0]);
  const type = named ?? valueType(cx, args[0]);
  if (!named && /Type|Coder/.test(member.text) && !isUnknown(type)) {
    const wrapped = `reflect.TypeOf(${args[0].text})`;
    const message = `Cannot use ${excerpt(args[0])} where reflect.Type is wanted`;
    cx.invalid(
      args[0],
      message,
      `write ${wrapped}`,
      cx.context.refusals.replacement(args[0], wrapped),
    );
  }
  if (member.text !== "RegisterDoFn") {
    return [type];
  }
  // It looks into emitters and iterators too.
  const parts = signaturesOf(type).flatMap(partsOf);
  return [type, ...parts.flatMap((part) => (part.kind === "func" ? partsOf(part) : part))];
}

function byRegister(cx: Translation, call: Call): { types: Type[]; fault?: Fault } {
  const { node, member, args } = call;
  const types = call.types.map((each) => typeOf(cx, each));
  const count = member.text.includes("x") ? types.length : Number(member.text.at(-1));
  if (types.length !== count) {
    const message = `register.${member.text} takes ${count} type arguments, and has ${types.length}`;
    cx.invalid(node, message, "write them in square brackets after its name");
  }
  const takesValue = !/^(Emitter|Iter)/.test(member.text);
  if (!hasArguments(cx, node, args, Number(takesValue)) || !takesValue) {
    return { types };
  }
  const given = valueType(cx, args[0]);
  if (isUnknown(given) || isInterface(given)) {
    return { types };
  }
  const isCombiner = member.text.startsWith("Combiner");
  const signature = isCombiner ? undefined : checkShape(cx, call, given, types);
  if (signature) {
    cx.facts.registry.addSignature(signature);
  }
  const structs = signaturesOf(given)
    .flatMap(partsOf)
    .filter((type) => isStruct(pointee(type)));
  const fault = byValue(given) ?? (isCombiner ? combinerFault(call, given, types) : undefined);
  return { types: [given, ...structs], fault };
}

function valueType(cx: Translation, node: Node): Type {
  const meaning = cx.translator.expression(node);
  // A generic function takes its type arguments from the call, which is not followed here.
  const { type, captured } =
    meaning.kind === "generic"
      ? { type: { kind: "unknown" } as Type, captured: undefined }
      : single(cx, meaning, node);
  cx.facts.registry.isOpen ||= isUnknown(type) || isInterface(type);
  if (captured) {
    cx.facts.registry.closures.add(node.text);
  }
  return type;
}

function hasArguments(cx: Translation, node: Node, args: Node[], count: number): boolean {
  if (args.length !== count) {
    const fault = args.length < count ? "Not enough" : "Too many";
    cx.invalid(node, `${fault} arguments in the call ${excerpt(node)}`, `it takes ${count}`);
  }
  return args.length === count;
}

function signaturesOf(type: Type): Signature[] {
  return METHODS.flatMap((method) => signatureIn(type, method) ?? []);
}

function partsOf({ params, results }: Signature): Type[] {
  return [...params, ...results];
}

function byValue(given: Type): Fault | undefined {
  return isStruct(given)
    ? {
        moment: "call",
        message: `reflect: Elem of invalid type ${spell(given)}: A struct is registered by a pointer to it.`,
        hint: `Write &${spell(given)}{}.`,
      }
    : undefined;
}

function tooLate({ node }: Call): Fault | undefined {
  const statement = node.parent!;
  const isLate = statement.parent!.namedChildren.some(
    ({ text, startIndex }) => text === "beam.Init()" && startIndex < statement.startIndex,
  );
  return isLate
    ? {
        moment: "call",
        message: "Init hooks have already run: Nothing can be registered after beam.Init().",
        hint: "Move this call into `func init()`.",
      }
    : undefined;
}

/** `beam.Init` makes a schema of each registered struct, from its exported fields. */
function withoutSchema(types: Type[]): Fault | undefined {
  for (const type of reachedFrom(types, true).filter((each) => !libraryName(each))) {
    const shape = under(type);
    const odd = (shape.kind === "struct" ? shape.fields : []).find(
      (field) =>
        isExported(field.name) &&
        /^(func|interface)$/.test(under(field.type).kind) &&
        !libraryName(field.type) &&
        spell(field.type) !== "error" &&
        !field.node?.text.includes('"-"'),
    );
    if (odd) {
      return {
        moment: "call",
        message: `unable to convert unsupported type ${spell(odd.type)} to schema: The field ${spell(type)}.${odd.name} cannot be sent to a worker.`,
        hint: "Keep only data in exported fields. A DoFn can make the rest in Setup, in unexported ones.",
      };
    }
  }
  return undefined;
}
