import type { Node } from "web-tree-sitter";
import {
  annotationsOf,
  annotationValue,
  field,
  lastName,
  mentions,
  parameterName,
  parametersOf,
} from "../../syntax";
import { declaredNames } from "../../syntax/survey";
import { sameErasure } from "../../types/members";
import { asSuper, conversionCost, lineage } from "../../types/relations";
import {
  is,
  OPAQUE,
  ownType,
  typeName,
  type ClassInfo,
  type JavaType,
  type Member,
  type Method,
} from "../../types/types";
import { expression } from "../expressions/operands";
import { opaque, type Value } from "../expressions/value";
import { freeName } from "../program";
import type { Scope } from "../scope";
import { spell, spellArguments } from "../spelling";
import { invalid, unsupported } from "../unknown";

// Java's DoFn asks for what it needs through annotations. The flavour's has fixed method names,
// and one context from which each of those parameters is read.

const ROLES = new Map(
  ["ProcessElement", "Setup", "StartBundle", "FinishBundle", "Teardown", "OnWindowExpiration"].map(
    (name) => [name, name[0].toLowerCase() + name.slice(1)],
  ),
);
const OTHER_ROLES =
  /^(GetInitialRestriction|SplitRestriction|NewTracker|TruncateRestriction|OnTimerFamily|RequiresTimeSortedInput)$/;

export const DO_FN_METHODS = [...ROLES.values()];

/** The name that a DoFn's annotated method must have. */
export function doFnRole({ node, name }: Method): string | undefined {
  const annotations = node ? [...annotationsOf(node).keys()] : [];
  return annotations.includes("OnTimer")
    ? name
    : annotations.map((each) => ROLES.get(each)).find(Boolean);
}

/** The parameters that the flavour passes, and the lines that take Java's own from them. */
export function doFnSignature(
  method: Method,
  scope: Scope,
): { parameters: string[]; prologue: string } {
  const role = doFnRole(method);
  const [input, output] = asSuper(ownType(method.owner), "DoFn")?.args ?? [OPAQUE, OPAQUE];
  const declared = parametersOf(method.node!).map((node, index) => ({
    node,
    name: parameterName(node),
    type: method.parameters[index],
  }));
  const element = declared.find(
    ({ node }) => role === "processElement" && annotationsOf(node).has("Element"),
  );
  const contexts = declared.filter((each) => each !== element && isContext(each.type));
  const others = declared.filter((each) => each !== element && !contexts.includes(each));
  checkMethod(method, scope);
  if (element && needsConversion(input, element.type)) {
    unsupported(
      element.node,
      scope,
      "An @Element that Beam converts by its schema",
      "apply Convert first",
    );
  } else if (element && conversionCost(input, element.type) === Infinity) {
    misdeclared(
      element.node,
      scope,
      `This DoFn takes \`${typeName(input)}\`, but its @Element is a \`${typeName(element.type)}\``,
      "make the two the same",
    );
  }

  const elementName =
    role === "processElement" ? nameElement(element, method.node!, scope) : undefined;
  const first = elementName ? [`${elementName}: ${spell(element?.type ?? input, scope)}`] : [];
  if (contexts.length + others.length === 0) {
    return { parameters: first, prologue: "" };
  }
  const isAlone = contexts.length === 1 && others.length === 0;
  const named = isAlone
    ? contexts[0]
    : contexts.find(({ type }) => typeName(type).endsWith("Context"));
  const context = scope.claim(named?.name ?? freeName("c", (name) => mentions(method.node!, name)));
  contexts.forEach(({ name, type }) =>
    scope.names.set(name, { code: context, type, element: elementName }),
  );
  const contextType = isAlone
    ? spell(contexts[0].type, scope)
    : scope.program.beam("ProcessContext") + spellArguments([input, output], scope);
  const lines = others.map(({ node, name, type }) => {
    const source = readParameter(node, type, method.owner, scope);
    return `\n${scope.program.mark(node)}const ${scope.declare(name, type)} = ${context}.${source};`;
  });
  return { parameters: [...first, `${context}: ${contextType}`], prologue: lines.join("") };
}

/** The `@OnTimer` method of the timer that the field around this node declares. */
export function timerCallback(node: Node, scope: Scope): string {
  const [info] = scope.classes;
  const spec = info?.fields.find(
    (each) =>
      each.node && each.node.startIndex <= node.startIndex && node.endIndex <= each.node.endIndex,
  );
  const id = spec?.node && idOf(spec.node, "TimerId", scope);
  const method = id && withId(info, "methods", "OnTimer", id, scope);
  if (!method) {
    misdeclared(
      node,
      scope,
      "This timer has no method to call",
      'mark its field with @TimerId("name"), and a method with @OnTimer("name")',
    );
    return "() => {}";
  }
  const types = spellArguments(asSuper(ownType(info), "DoFn")?.args ?? [], scope);
  return parametersOf(method.node!).length > 0
    ? `(c: ${scope.program.beam("ProcessContext")}${types}) => this.${method.outputName}(c)`
    : `() => this.${method.outputName}()`;
}

/** In a whole program the DoFn's note has the fault, which counts only once the DoFn is used. */
function misdeclared(node: Node, scope: Scope, message: string, hint: string): Value {
  return scope.program.notes.areWritten ? opaque("element()") : invalid(node, scope, message, hint);
}

function nameElement(
  element: { name: string; type: JavaType } | undefined,
  method: Node,
  scope: Scope,
): string {
  if (element) {
    return scope.declare(element.name, element.type);
  }
  const isRead = method
    .descendantsOfType("method_invocation")
    .some((call) => field(call, "name").text === "element");
  const variables = declaredNames(method);
  return scope.claim(
    isRead
      ? freeName(variables.has("element") ? "input" : "element", (name) => variables.has(name))
      : "_element",
  );
}

function checkMethod({ node, owner, returns }: Method, scope: Scope): void {
  const annotations = owner.methods.flatMap((each) =>
    each.node ? [...annotationsOf(each.node)] : [],
  );
  annotations
    .filter(([name]) => OTHER_ROLES.test(name))
    .forEach(([name, annotation]) => unsupported(annotation, scope, `\`@${name}\``));
  if (!is(returns, "void") && returns.kind !== "opaque") {
    misdeclared(
      node!,
      scope,
      "This method of a DoFn must be `void`",
      "emit results with `output(…)`",
    );
  }
}

function needsConversion(input: JavaType, element: JavaType): boolean {
  const source = input.kind === "class" ? input.info.source : undefined;
  const hasSchema = is(input, "Row") || (source && annotationsOf(source.node).has("DefaultSchema"));
  return Boolean(hasSchema) && !sameErasure(input, element);
}

function isContext(type: JavaType): boolean {
  return (
    type.kind === "class" &&
    type.info.library !== undefined &&
    /(Context|OutputReceiver)$/.test(type.info.name)
  );
}

/** The call on the context that gives what a parameter asks for. */
function readParameter(node: Node, type: JavaType, owner: ClassInfo, scope: Scope): string {
  const annotations = annotationsOf(node);
  for (const [annotation, reader] of [
    ["StateId", "state"],
    ["TimerId", "timer"],
  ]) {
    const id = idOf(node, annotation, scope);
    if (id) {
      const spec = withId(owner, "fields", annotation, id, scope);
      const missing = `No field is marked @${annotation}(${id})`;
      return spec
        ? `${reader}(${spec.isStatic ? scope.referenceTo(spec.owner) : "this"}.${spec.outputName})`
        : misdeclared(node, scope, missing, "declare its spec in a field of the DoFn").code;
    }
  }
  const view = idOf(node, "SideInput", scope);
  if (view || annotations.has("Key")) {
    return `${view ? "sideInput" : "key"}<${spell(type, scope)}>(${view ?? ""})`;
  }
  if (asSuper(type, "BoundedWindow")) {
    return is(type, "BoundedWindow") ? "window()" : `window<${spell(type, scope)}>()`;
  }
  const byType = new Map([
    ["PaneInfo", "pane()"],
    ["TimeDomain", "timeDomain()"],
    ["PipelineOptions", "getPipelineOptions()"],
  ]);
  const reader = annotations.has("Timestamp") ? "timestamp()" : byType.get(typeName(type));
  if (reader || type.kind === "opaque" || annotations.has("Element")) {
    return reader ?? "element()";
  }
  if (annotations.size > 0) {
    return unsupported(node, scope, `A parameter marked @${[...annotations.keys()][0]}`).code;
  }
  return misdeclared(
    node,
    scope,
    `Beam cannot tell what to pass as \`${parameterName(node)}\``,
    "mark the element with @Element",
  ).code;
}

function withId(
  info: ClassInfo,
  kind: "fields" | "methods",
  annotation: string,
  id: string,
  scope: Scope,
): Member | undefined {
  const members = lineage(ownType(info)).flatMap((type): Member[] => type.info[kind]);
  return members.find(({ node }) => node && idOf(node, annotation, scope) === id);
}

/** The text in `@StateId(…)` and its like, as code. A constant counts as its own text. */
export function idOf(node: Node, annotation: string, scope: Scope): string | undefined {
  const value = annotationValue(annotationsOf(node).get(annotation));
  const constant =
    value &&
    scope.classes.flatMap(({ fields }) => fields).find(({ name }) => name === lastName(value.text));
  const literal = constant?.declarator?.childForFieldName("value");
  return value && expression(literal?.type === "string_literal" ? literal : value, scope).code;
}
