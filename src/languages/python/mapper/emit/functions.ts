import { note, quote } from "../../../shared/mapper/emitter";
import { decoratorsOf, isGenerator, ownNodes, type Syntax } from "../syntax";
import { parametersOf, type Parameter } from "../syntax/signatures";
import { hasReceiver } from "../types/classes";
import { soleSite } from "../types/scopes";
import { isPrimitive, UNKNOWN, type Kind } from "../types/types";
import { countingArguments, needsSigning, signed, signing } from "./arities";
import { assign } from "./assignments";
import { docComment, scopeBody, topDeclarations } from "./blocks";
import { needsReceiverName } from "./names";
import type { Translation } from "./translation";

/** Values that have to be worked out before a definition, each with the name that it gets. */
export type Preparations = [name: string, code: string][];

export function prepare(t: Translation, preparations: Preparations): string {
  return preparations.map(([name, code]) => `const ${name}${t.anyType} = ${code};\n`).join("");
}

export function lambda(t: Translation, node: Syntax): string {
  const early: Preparations = [];
  const parameters = parameterList(t, node, early);
  const result = t.mark(node.get("body")) + t.expression(node.get("body"));
  const opening = gatherArguments(t, node) + topDeclarations(t, node);
  const arrow = `${parameters} => ${opening ? `{\n${opening}return ${result};\n}` : result}`;
  const [names, values] = [early.map(([name]) => name), early.map(([, code]) => code)];
  const code =
    early.length > 0 ? `((${names.join(", ")}) => ${arrow})(${values.join(", ")})` : `(${arrow})`;
  return needsSigning(t, node) ? signed(t, node, code) : code;
}

/** Translates a `def` that is no method. */
export function functionDefinition(t: Translation, node: Syntax): string {
  const identifier = node.get("name");
  const decorators = decoratorsOf(node).filter((decorator) => !t.program.isInert(decorator));
  const wrappers = decorators.map((decorator) => t.expression(decorator));
  const early: Preparations = [];
  const rest = parametersAndBody(t, node, early);
  const opening = prepare(t, early) + docComment(node);
  const keyword = isGenerator(node) ? "function*" : "function";
  const name = t.local(identifier.text);
  if (wrappers.length === 0 && t.keywordAt(identifier) === "const") {
    return `${opening}${keyword} ${name}${rest}${signing(t, node)}`;
  }
  // Inside a named function expression its name would mean the function without its decorators.
  const isRecursive = t.program.scopes
    .bindingOf(identifier)!
    .uses.some((use) => node.contains(use));
  const plain = `${keyword} ${isRecursive ? "" : name}${rest}`;
  const inner = isRecursive ? plain : signed(t, node, plain);
  const decorated = wrappers.reduceRight((code, wrapper) => `${wrapper}(${code})`, inner);
  return opening + assign(t, identifier, decorated, UNKNOWN);
}

/** `(parameters) { body }`. A constructor brings a body of its own making. */
export function parametersAndBody(
  t: Translation,
  fn: Syntax,
  early: Preparations,
  body = (): string => receiverAlias(t, fn) + gatherArguments(t, fn) + scopeBody(t, fn),
): string {
  if (fn.tokens.includes("async")) {
    t.refuse(fn, "An `async` function", "write a plain one: the runner provides the concurrency");
  }
  const parameters = parameterList(t, fn, early);
  const ending = mayFallThrough(fn.get("body")) ? fallingThrough(t, fn) : "";
  return `${parameters} {\n${countingArguments(t, fn)}${body()}${ending}}`;
}

function fallingThrough(t: Translation, fn: Syntax): string {
  const check = mustGiveText(fn) ? note(`${t.check("checks.text")}(null, ${titleOf(fn)});`) : "";
  return check + (returnsValue(t, fn) ? "return null;\n" : "");
}

/** What follows a function's `return`, given the code of its value. */
export function returned(t: Translation, fn: Syntax, code: string, value?: Syntax): string {
  const isText = value && t.program.typeOf(value).kind === "str";
  return mustGiveText(fn) && !isText ? t.checked("checks.text", code || "null", titleOf(fn)) : code;
}

function mustGiveText(fn: Syntax): boolean {
  return hasReceiver(fn) && /^__(str|repr)__$/.test(fn.get("name").text);
}

function titleOf(fn: Syntax): string {
  return quote(fn.get("name").text);
}

/** True if a function's result matters, so that it has to be `null` and not `undefined`. */
export function returnsValue(t: Translation, fn: Syntax): boolean {
  const isPassedOn = ({ role, parent }: Syntax): boolean =>
    role === "function" && !parent!.parent!.is("expression_statement");
  return (
    !isGenerator(fn) &&
    (ownNodes(fn, "return_statement").some(({ parts }) => parts.length > 0) ||
      t.program.scopes.bindingOf(fn.get("name"))!.uses.some(isPassedOn))
  );
}

function mayFallThrough(block: Syntax): boolean {
  const last = block.parts.at(-1)!;
  const isExhaustive =
    last.is("try_statement", "with_statement") || last.parts.at(-1)?.is("else_clause");
  if (last.is("if_statement", "try_statement", "with_statement") && isExhaustive) {
    return branchesOf(last).some(mayFallThrough);
  }
  return !last.is("return_statement", "raise_statement");
}

function branchesOf(statement: Syntax): Syntax[] {
  return statement.parts
    .flatMap((part) => (part.is("block") ? [part] : part.parts))
    .filter((part) => part.is("block"));
}

function parameterList(t: Translation, fn: Syntax, early: Preparations): string {
  const parameters = parametersOf(fn);
  if (hasReceiver(fn) && (parameters.shift()?.kind ?? "positional") !== "positional") {
    t.refuse(fn.get("name"), "A method with no parameter of its own for `self`", "add one");
  }
  const { hasRest, keywords } = t.program.signatureOf(fn);
  const codes = parameters.flatMap((parameter) => {
    const name = t.local(parameter.name);
    if (parameter.kind === "keywords") {
      return keywords === "read" && !hasRest ? `${name} = ${t.helper("dict")}` : [];
    }
    if (parameter.kind === "keywordOnly" && hasRest) {
      t.refuse(parameter.identifier, "A named parameter after `*args`", "move it before them");
    }
    if (parameter.kind === "rest") {
      return `...${name}${t.anyType}[]`;
    }
    return parameter.fallback
      ? defaulted(t, fn, parameter, early)
      : name + annotation(t, fn, parameter);
  });
  return `(${codes.join(", ")})`;
}

const TYPE_NAMES: Partial<Record<Kind, string>> = {
  str: "string",
  int: "number",
  number: "number",
};

/** A lambda's parameters get their types from where it stands; a function's are written out. */
function annotation(t: Translation, fn: Syntax, { identifier }: Parameter): string {
  const name = TYPE_NAMES[t.program.typeOf(identifier).kind];
  return name && !fn.is("lambda") ? `: ${name}` : "";
}

/** Python works a default out once, where the function is defined; JavaScript at every call. */
function defaulted(t: Translation, fn: Syntax, parameter: Parameter, early: Preparations): string {
  const fallback = parameter.fallback!;
  const name = t.local(parameter.name);
  const code = t.expression(fallback);
  if (t.program.isDoFnParam(fallback) || isConstant(t, fallback, fn)) {
    const isChanged = t.program.scopes.bindingOf(parameter.identifier)!.sites.length > 1;
    const isNarrow = isChanged && isPrimitive(t.program.typeOf(fallback));
    return `${name}${isNarrow ? t.anyType : ""} = ${code}`;
  }
  const kept = t.fresh(`default_${parameter.name}`);
  early.push([kept, code]);
  return `${name} = ${kept}`;
}

const IMMUTABLE = [
  "none",
  "true",
  "false",
  "integer",
  "float",
  "string",
  "concatenated_string",
  "unary_operator",
  "binary_operator",
  "tuple",
  "lambda",
];

function isConstant(t: Translation, node: Syntax, fn: Syntax): boolean {
  const { program } = t;
  if (program.pathOf(node) !== undefined || program.calledPath(node) === "float") {
    return node
      .search(["identifier"])
      .every((name) => !program.scopes.bindingOf(name) || program.pathOf(name));
  }
  if (node.is("identifier")) {
    const isShadowed = program.scopes.scopeOf(fn).names.has(node.text);
    const site = soleSite(program.scopes.bindingOf(node));
    return !isShadowed && site !== undefined && site.kind !== "loop";
  }
  const operands = node.is("string") ? node.search(["interpolation"]) : node.parts;
  return node.is(...IMMUTABLE) && operands.every((part) => isConstant(t, part, fn));
}

/** Gives `this` the name that a method's nested functions know it by. */
export function receiverAlias(t: Translation, fn: Syntax): string {
  const [first] = parametersOf(fn);
  const isNeeded = hasReceiver(fn) && first && needsReceiverName(t, fn);
  return isNeeded ? `let ${t.local(first.name)} = this;\n` : "";
}

/** Makes `*args` a tuple, and takes `**kwargs` off its end. */
export function gatherArguments(t: Translation, fn: Syntax): string {
  const parameters = parametersOf(fn);
  const [rest, keywords] = ["rest", "keywords"].map((kind) =>
    parameters.find((parameter) => parameter.kind === kind),
  );
  const lines: string[] = [];
  if (rest && keywords && t.program.signatureOf(fn).keywords === "read") {
    const taken = t.helper("takeKeywords", t.local(rest.name));
    lines.push(`let ${t.local(keywords.name)} = ${taken};\n`);
  }
  const uses = rest ? t.program.scopes.bindingOf(rest.identifier)!.uses : [];
  if (rest && uses.some(({ parent }) => !parent!.is("list_splat", "for_statement"))) {
    lines.push(`${t.local(rest.name)} = ${t.helper("toTuple", t.local(rest.name))};\n`);
  }
  return lines.join("");
}
