import { quote } from "../../../shared/mapper/emitter";
import { libraryEntry, MEMBERS } from "../library";
import { argumentsOf, keywordArgument, type Syntax } from "../syntax";
import { findMember, lineage, type ClassModel, type Field } from "../types/classes";
import { isSuper } from "../types/program";
import { bindArguments, sortArguments, type Arguments } from "./arguments";
import { scopeBody } from "./blocks";
import { gatherArguments, parametersAndBody, receiverAlias, type Preparations } from "./functions";
import { functionValue, libraryArguments } from "./library-arguments";
import { typeError } from "./mistake";
import type { Translation } from "./translation";

// `__init__` becomes a constructor if it can. But a constructor must call its base's before all
// else, so where an `__init__` does not, its whole family of classes keeps `__init__` as a method.

/** The arguments of a statement that calls the base class's `__init__`. */
function baseCallIn(node: Syntax | undefined): Arguments | undefined {
  const call = node?.is("expression_statement") ? node.parts[0] : undefined;
  const callee = call?.find("function");
  if (!call || callee?.find("attribute")?.text !== "__init__") {
    return undefined;
  }
  return sortArguments(call, argumentsOf(call).slice(isSuper(callee.get("object")) ? 0 : 1));
}

function openingStatement(init: Syntax): Syntax | undefined {
  return init.get("body").parts.find((part) => !part.parts[0]?.is("string"));
}

function inheritsInit({ parent }: ClassModel): boolean {
  return lineage(parent).some(({ members, fields }) => fields ?? members.has("__init__"));
}

function isException({ root }: ClassModel): boolean {
  return /(Error|Exception|StopIteration)$/.test(root ?? "");
}

function keepsInitMethod(t: Translation, model: ClassModel): boolean {
  const top = lineage(model).at(-1);
  const isUnruly = (relative: ClassModel): boolean => {
    const init = relative.members.get("__init__");
    return init !== undefined && inheritsInit(relative) && !baseCallIn(openingStatement(init));
  };
  const family = t.program.classes.filter((other) => lineage(other).at(-1) === top);
  return isException(model) || family.some(isUnruly);
}

/** The constructor through which a family's `__init__` methods are reached. */
export function forwardingConstructor(t: Translation, model: ClassModel): string {
  if (model.parent || isException(model) || !keepsInitMethod(t, model)) {
    return "";
  }
  const base = model.bases.length > 0 ? "super();\n" : "";
  const init = t.helper("callMethod", "this", '"__init__"', "...args");
  const fallback = model.members.has("__init__") ? "" : `__init__(...args${t.anyType}[]) {}\n\n`;
  return `constructor(...args${t.anyType}[]) {\n${base}${init};\n}\n\n${fallback}`;
}

export function initMethod(
  t: Translation,
  model: ClassModel,
  fn: Syntax,
  early: Preparations,
): string {
  const asMethod = keepsInitMethod(t, model);
  const opening = openingStatement(fn);
  const opensWithBase = !asMethod && baseCallIn(opening) !== undefined;
  const hasBase = model.bases.length > 0 && !asMethod;
  const translate = (node: Syntax): string => {
    const args = baseCallIn(node);
    if (!args) {
      return t.statement(node);
    }
    const codes = baseArguments(t, model, args);
    if (opensWithBase && node === opening) {
      return `${hasBase ? `super(${codes.join(", ")});\n` : ""}${receiverAlias(t, fn)}`.trimEnd();
    }
    if (inheritsInit(model) || isException(model)) {
      return `super.__init__(${codes.join(", ")});`;
    }
    if (codes.length > 0 && model.root !== "apache_beam.PTransform") {
      return t.refuse(node, "Calling this base class's `__init__` so late", "call it first");
    }
    return codes.length > 0 ? `this.label = ${codes[0]};` : "";
  };
  const body = (): string => {
    const start = opensWithBase ? "" : (hasBase ? "super();\n" : "") + receiverAlias(t, fn);
    return gatherArguments(t, fn) + start + scopeBody(t, fn, translate);
  };
  return (asMethod ? "__init__" : "constructor") + parametersAndBody(t, fn, early, body);
}

function baseArguments(t: Translation, model: ClassModel, args: Arguments): string[] {
  const signature = inheritsInit(model) ? t.program.constructorOf(model.parent) : undefined;
  if (signature) {
    return bindArguments(t, args, signature);
  }
  const base = libraryEntry(model.root ?? "");
  const takesAny = base?.restAt !== undefined || base?.keywords;
  const takesThese = takesAny || (base?.parameters && args.dicts.length === 0);
  return base && takesThese ? libraryArguments(t, args, base, "__init__") : [];
}

/** The constructor that `@dataclass` writes, and the call that gives the class its other methods. */
export function dataclassMembers(t: Translation, model: ClassModel): string {
  const { fields = [], parent } = model;
  const decorator = model.dataclass!;
  if (
    keepsInitMethod(t, model) ||
    model.members.has("__init__") ||
    (inheritsInit(model) && !parent?.fields)
  ) {
    return t.refuse(
      decorator,
      "A dataclass among classes with an `__init__`",
      "use one or the other",
    );
  }
  const isOptional = ({ fallback }: Field): boolean => fallback !== undefined;
  const late = fields.find(
    (field, at) => !isOptional(field) && fields.slice(0, at).some(isOptional),
  );
  if (late && !decorator.text.includes("kw_only")) {
    const message = `non-default argument '${late.name}' follows default argument`;
    t.fail(decorator, typeError(message, "move the fields that have defaults to the end"), true);
  }
  const parameters = fields.map(
    (field) => t.local(field.name) + t.anyType + fieldDefault(t, field),
  );
  const inherited = parent?.fields?.map(({ name }) => t.local(name)) ?? [];
  const isLeaf = !t.program.classes.some((other) => other.parent === model);
  const hook = findMember(model, "__post_init__") ? "this.__post_init__();\n" : "";
  if (hook && !isLeaf) {
    t.refuse(decorator, "`__post_init__` in a dataclass that is extended", "write an `__init__`");
  }
  const body = [
    model.bases.length > 0 ? `super(${inherited.join(", ")});\n` : "",
    ...fields.map(({ name }) => `this.${name} = ${t.local(name)};\n`),
    hook,
  ];
  const settings = decorator.is("call")
    ? sortArguments(decorator, argumentsOf(decorator))
    : undefined;
  const options = settings
    ? libraryArguments(t, settings, MEMBERS.get("dataclasses.dataclass")!, "dataclass")
    : [];
  const names = `[${fields.map(({ name }) => quote(name)).join(", ")}]`;
  const setUp = t.helper("dataclass", "this", names, ...options);
  return `constructor(${parameters.join(", ")}) {\n${body.join("")}}\n\nstatic {\n${setUp};\n}\n`;
}

function fieldDefault(t: Translation, { fallback }: Field): string {
  if (t.program.calledPath(fallback) !== "dataclasses.field") {
    return fallback ? ` = ${t.expression(fallback)}` : "";
  }
  const [value, factory] = ["default", "default_factory"].map((name) =>
    keywordArgument(fallback!, name),
  );
  if (argumentsOf(fallback!).length !== 1 || !(value ?? factory)) {
    return t.refuse(
      fallback!,
      "This use of `field`",
      "give it only `default` or `default_factory`",
    );
  }
  return ` = ${value ? t.expression(value) : `${functionValue(t, factory!)}()`}`;
}
