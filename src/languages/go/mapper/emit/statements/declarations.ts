import type { Node } from "web-tree-sitter";
import { constantsOf } from "../declarations/constants";
import { declareLocalType } from "../declarations/types";
import { declareVariable, localName } from "../expressions/names";
import type { Value } from "../../types/scope";
import { fields, optional, specsOf } from "../../syntax";
import type { Translation } from "../translation";
import { identical } from "../../types/spelling";
import { isStruct, libraryName, under, type Type } from "../../types/types";
import { annotation, zero } from "../type-code";
import { assignAll, noteSource, sourcesOf, type Sources } from "./assignments";
import { typeOf } from "../expressions/operands";
import { field, parts } from "../../../../shared/mapper/nodes";

/** Declares a variable, and returns it. */
type Declare = (name: Node, type: Type) => Value;

export function localDeclaration(cx: Translation, node: Node): string {
  const specs = specsOf(node);
  const code = cx.comments.lines(node, specs, (spec) => {
    if (spec.type === "var_spec") {
      return variableSpec(cx, spec, (name, type) => declareVariable(cx, name, type));
    }
    return spec.type === "const_spec"
      ? localConstants(cx, spec, specs)
      : declareLocalType(cx, spec);
  });
  return specs.length === 1 && !code.includes("//") ? code.trimEnd() : code;
}

function localConstants(cx: Translation, spec: Node, group: Node[]): string {
  const lines = constantsOf(cx, spec, group).map(([name, constant]) => {
    const code = localName(cx, name);
    cx.scope.define(name.text, () => ({ ...constant, code }));
    return `const ${code} = ${constant.code};`;
  });
  return lines.join("\n");
}

/** `var a, b T = x, y`. */
export function variableSpec(cx: Translation, spec: Node, declare: Declare): string {
  const [names, written, list] = [
    fields(spec, "name"),
    optional(spec, "type"),
    optional(spec, "value"),
  ];
  const type = written && typeOf(cx, written);
  if (list) {
    return initialised(cx, names, sourcesOf(cx, list, names.length), declare, type);
  }
  const lines = names
    .filter(({ text }) => text !== "_")
    .map((name) => {
      const declared = declare(name, type!);
      const { facts } = declared.variable!;
      facts.startsAtZero = cx.frame !== undefined;
      const keyword = facts.filledBy ? "let" : facts.keyword;
      const showsType =
        isStruct(type!) || (type!.kind === "basic" && (keyword === "let" || !facts.isCompared));
      return facts.belongsToLoop(cx.facts)
        ? ""
        : `${keyword} ${withType(cx, declared, !showsType)} = ${zero(cx, type!)};`;
    });
  return lines.filter(Boolean).join("\n");
}

/** `a, b := x, y`, which assigns to those that the block has declared already. */
export function shortDeclaration(cx: Translation, node: Node): string {
  const names = parts(field(node, "left"));
  const sources = sourcesOf(cx, field(node, "right"), names.length);
  const existing = names.map(({ text }) => cx.scope.own(text));
  const isNew = (name: Node, index: number): boolean => name.text !== "_" && !existing[index];
  const stranger = names.find(
    ({ type }, index) =>
      type !== "identifier" || (existing[index] && !("variable" in existing[index])),
  );
  if (stranger || !names.some(isNew)) {
    const sign = node.children.find(({ type }) => type === ":=")!;
    const fix = cx.context.refusals.replacement(sign, "=");
    const message = "No new variables on the left side of `:=`";
    return cx.invalid(stranger ?? node, message, "to assign, write `=`", fix).code;
  }
  if (!existing.some(Boolean)) {
    return initialised(cx, names, sources, (name, type) => declareVariable(cx, name, type));
  }
  const targets = names.map((name, index) =>
    isNew(name, index)
      ? declareVariable(cx, name, sources.types[index])
      : (existing[index] as Value | undefined),
  );
  // A new variable has no object yet that a pointer could hold, but `assign` needs one.
  const declarations = targets
    .filter((_, index) => isNew(names[index], index))
    .map((target) => `let ${withType(cx, target!, true)} = ${zero(cx, target!.type)};\n`);
  return declarations.join("") + assignAll(cx, targets, sources, node);
}

function initialised(
  cx: Translation,
  names: Node[],
  sources: Sources,
  declare: Declare,
  written?: Type,
): string {
  const types = sources.types.map((type) => written ?? type);
  const code = sources.code(types);
  const declared = names.map((name, index) => {
    if (types[index].kind === "nil") {
      cx.invalid(
        name,
        "`nil` alone does not tell a variable's type",
        `write \`var ${name.text} T\``,
      );
    }
    const target = name.text === "_" ? undefined : declare(name, types[index]);
    noteSource(target, sources.values?.[index], name);
    const elements = sources.elements?.[index];
    if (target) {
      target.elements = elements && [elements];
      target.captured = sources.values?.[index].captured;
    }
    return target;
  });
  if (!declared.some(Boolean)) {
    return `void ${code};`;
  }
  const keyword = declared.some(
    (each) => each?.variable!.facts.keyword === "let" || each?.variable!.facts.filledBy,
  )
    ? "let"
    : "const";
  const isVague = declared.some(
    (each, index) => each && needsType(each, sources.values?.[index], sources.types[index]),
  );
  if (names.length === 1) {
    return `${keyword} ${withType(cx, declared[0]!, isVague)} = ${code};`;
  }
  const tuple = isVague ? `: ${annotation(cx, { kind: "tuple", members: types })}` : "";
  return `${keyword} [${declared
    .map((each) => each?.code ?? "")
    .join(", ")
    .replace(/[, ]+$/, "")}]${tuple} = ${code};`;
}

/** Whether TypeScript would infer a narrower type than the variable needs. */
function needsType(
  { type, variable }: Value,
  source: Value | undefined,
  sourceType: Type,
): boolean {
  const { keyword, isCompared } = variable!.facts;
  if (type.kind === "basic") {
    return source?.constant !== undefined && keyword === "const" && isCompared;
  }
  const isOpen = libraryName(type) === "beam.PCollection" || under(type).kind === "func";
  return !identical(type, sourceType) || (isOpen && keyword === "let");
}

function withType(cx: Translation, { code, type }: Value, isWanted: boolean): string {
  return isWanted ? `${code}: ${annotation(cx, type)}` : code;
}
