import type { Node } from "web-tree-sitter";
import { quote } from "../../../../shared/mapper/emitter";
import { EVIDENT } from "../expressions/boxing";
import { fieldOf, forwarding } from "../expressions/selectors";
import { dereferenced } from "../expressions/pointers";
import { value } from "../../types/scope";
import { neighbour } from "../../syntax";
import type { Translation } from "../translation";
import { membersOf, needsPointer, type Member } from "../../types/members";
import { spell, spellForRun } from "../../types/spelling";
import {
  isStruct,
  resultType,
  under,
  type Field,
  type Method,
  type Named,
  type Struct,
  type Type,
} from "../../types/types";
import { annotation, classesIn, zero } from "../type-code";
import { functionCode } from "./functions";
import { isCalledByBeam } from "../steps/functions";
import { parts } from "../../../../shared/mapper/nodes";

/** Methods that Beam or the library would call, and the flavour does not. */
const UNCALLED_METHODS: Record<string, string | undefined> = {
  CreateInitialRestriction: "A splittable DoFn",
  MarshalJSON: "A MarshalJSON method",
  UnmarshalJSON: "An UnmarshalJSON method",
  MarshalText: "A MarshalText method",
  UnmarshalText: "An UnmarshalText method",
  GoString: "A GoString method",
  constructor: "A method named `constructor`",
};

/** The TypeScript for a declared type with its methods. */
export function typeCode(cx: Translation, type: Named, written?: Node): string {
  const shape = under(type);
  const methods = [...type.methods.values()].map((method) => methodCode(cx, type, method));
  if (shape.kind === "struct") {
    const members = [
      staticsOf(cx, type, shape),
      fieldsCode(cx, shape, written),
      ...methods,
      ...promoted(cx, type),
      impliedCreate(cx, type),
    ];
    return `class ${type.code} {\n${members.filter(Boolean).join("\n")}}`;
  }
  const alias = `type ${type.code} = ${annotation(cx, shape)};`;
  if (shape.kind === "interface") {
    return shape.methods.size > 0 ? `interface ${type.code} ${annotation(cx, shape)}` : alias;
  }
  const described = [quote(type.name), quote(spellForRun(shape))];
  if (methods.length === 0) {
    return `${alias}\n${cx.helper("named", ...described)};`;
  }
  const object = `{\n${methods.map((each) => `${each},`).join("\n")}}`;
  return `${alias}\nconst ${type.code} = ${cx.helper("named", ...described, object)};`;
}

function methodCode(
  cx: Translation,
  type: Named,
  { name, signature, source, needsPointer: byPointer }: Method,
): string {
  const { node, scope } = source!;
  const printsByPointer = byPointer && /^(String|Error)$/.test(name) && !isStruct(type);
  const construct = printsByPointer
    ? `A ${name} method on a pointer to this type`
    : UNCALLED_METHODS[name];
  if (typeof construct === "string") {
    cx.unsupported(node, construct, "write this part without it");
  }
  const shape = under(type);
  if (shape.kind === "struct" && shape.fields.some((each) => each.name === name)) {
    cx.invalid(node, `A field and a method have the same name \`${name}\``, "rename one of them");
  }
  const before = neighbour(node, "previousNamedSibling");
  const above = cx.comments.above(node, before, cx.root).trimStart();
  const { head, body } = cx.within(scope, undefined, () =>
    functionCode(cx, node, signature(), type),
  );
  return `${above}${name}${head} {\n${body}}\n`;
}

function fieldsCode(cx: Translation, { fields }: Struct, written: Node | undefined): string {
  const declare = ({ name, type }: Field): string => {
    const showsType = type.kind === "basic" || isStruct(type);
    return `${name}${showsType ? "" : `: ${annotation(cx, type)}`} = ${zero(cx, type)};`;
  };
  if (written?.type !== "struct_type") {
    return fields.map(declare).join("\n");
  }
  const declaredBy = ({ id }: Node): Field[] => fields.filter(({ node }) => node?.id === id);
  return cx.comments.lines(written, parts(parts(written)[0]), (node) =>
    declaredBy(node).map(declare).join("\n"),
  );
}

/** What Go's reflection would find out about the struct, and the flavour cannot see for itself. */
function staticsOf(cx: Translation, type: Named, { fields }: Struct): string {
  const methods = [...membersOf(type)].filter(([, { method }]) => method);
  const isBare = ({ source }: Method): boolean =>
    !!source && cx.facts.signatures.isBare(source.node);
  const types = [
    ...fields
      .filter((each) => !EVIDENT.test(spell(each.type)))
      .map((each) => [each.name, storedType(each.type)]),
    ...methods
      .filter(([name, { method }]) => isCalledByBeam(name) && !isBare(method!))
      .map(([name, { method }]) => [name, spellForRun(method!.signature())]),
  ];
  const tags = cx.facts.usesJson ? fields.flatMap(jsonTag) : [];
  const classes = cx.facts.usesJson
    ? [...new Set(fields.flatMap((each) => classesIn(each.type)))]
    : [];
  const byPointer = methods.filter(
    ([name, member]) => /^(String|Error)$/.test(name) && needsPointer(member),
  );
  const object = (entries: string[][]): string =>
    `{ ${entries.map(([name, text]) => `${name}: ${quote(text)}`).join(", ")} }`;
  const statics = [
    type.code !== type.name && `goName = ${quote(type.name)}`,
    types.length > 0 && `types = ${object(types)}`,
    tags.length > 0 && `tags = ${object(tags)}`,
    classes.length > 0 && `parts = () => [${classes.join(", ")}]`,
    byPointer.length > 0 && `pointerMethods = [${byPointer.map(([name]) => quote(name))}]`,
  ];
  return statics.flatMap((each) => (each ? `static ${each};\n` : [])).join("");
}

/** A library's own object, such as a PCollection, is shared as an interface's value is. */
function storedType(type: Type): string {
  return /^(opaque|interface)$/.test(under(type).kind) && !/^(error|time\.Time)$/.test(spell(type))
    ? "any"
    : spellForRun(type);
}

function jsonTag({ name, node }: Field): string[][] {
  const tag = /\bjson:\\?"([^"\\]*)/.exec(node?.childForFieldName("tag")?.text ?? "");
  return tag ? [[name, tag[1]]] : [];
}

/** The methods of embedded fields, which an interface or `fmt` may call on the struct itself. */
function promoted(cx: Translation, type: Named): string[] {
  const forward = ({ method, path }: Member): string => {
    const inner = path.reduce(fieldOf, value("this", type));
    const receiver =
      inner.type.kind === "pointer" && !method!.needsPointer ? dereferenced(inner) : inner;
    const [parameters, call] = forwarding(cx, { kind: "method", method: method!, receiver });
    return `${method!.name}(${parameters}): ${annotation(cx, resultType(method!.signature()))} {\nreturn ${call};\n}\n`;
  };
  return [...membersOf(type).values()]
    .filter(({ method, path }) => method && path.length > 0 && method.name !== "is")
    .map(forward);
}

/** Without a `CreateAccumulator`, Beam starts from the zero value, which the flavour cannot make. */
function impliedCreate(cx: Translation, type: Named): string {
  const members = membersOf(type);
  const accumulator = members.get("AddInput")?.method?.signature().results[0];
  return accumulator && members.has("MergeAccumulators") && !members.has("CreateAccumulator")
    ? `CreateAccumulator(): ${annotation(cx, accumulator)} {\nreturn ${zero(cx, accumulator)};\n}\n`
    : "";
}
